/** What all solvers know of single players: their bites, their Markov chains and their bounds. */
@NullMarked
package mmgame.internal.exact.model;

import org.jspecify.annotations.NullMarked;
