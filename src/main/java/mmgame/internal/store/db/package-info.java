/** The database file: how it is opened, locked, sealed and read beside a writer. */
@NullMarked
package mmgame.internal.store.db;

import org.jspecify.annotations.NullMarked;
