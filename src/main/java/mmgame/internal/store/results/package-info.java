/** A class for each table of the program. */
@NullMarked
package mmgame.internal.store.results;

import org.jspecify.annotations.NullMarked;
