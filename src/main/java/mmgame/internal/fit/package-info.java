/** Least-squares curves and correlations, on numbers that are already known. */
@NullMarked
package mmgame.internal.fit;

import org.jspecify.annotations.NullMarked;
