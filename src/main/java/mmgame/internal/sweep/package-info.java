/** The one path from a request to a table: points are looked up, computed, stored and read back. */
@NullMarked
package mmgame.internal.sweep;

import org.jspecify.annotations.NullMarked;
