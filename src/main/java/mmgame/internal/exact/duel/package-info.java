/** Solvers for two players: the paper's three methods, and the closed forms. */
@NullMarked
package mmgame.internal.exact.duel;

import org.jspecify.annotations.NullMarked;
