/**
 * Solvers for any number of independent players, from the distribution of each one's finish time.
 */
@NullMarked
package mmgame.internal.exact.independent;

import org.jspecify.annotations.NullMarked;
