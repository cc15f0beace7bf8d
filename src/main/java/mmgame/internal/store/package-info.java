/** The embedded H2 database: its file, its tables through jOOQ, and the SQL that users type. */
@NullMarked
package mmgame.internal.store;

import org.jspecify.annotations.NullMarked;
