/** SQL that users type, and the tables that they import. */
@NullMarked
package mmgame.internal.store.sql;

import org.jspecify.annotations.NullMarked;
