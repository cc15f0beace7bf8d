/** Solvers that follow the Markov chain of all players together. */
@NullMarked
package mmgame.internal.exact.joint;

import org.jspecify.annotations.NullMarked;
