/** Migrating, copying, checking and mending a database. */
@NullMarked
package mmgame.internal.store.maintenance;

import org.jspecify.annotations.NullMarked;
