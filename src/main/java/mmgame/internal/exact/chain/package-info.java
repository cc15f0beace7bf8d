/**
 * The states of a game as a graph: their search, the decision process, and the chain under a
 * strategy.
 */
@NullMarked
package mmgame.internal.exact.chain;

import org.jspecify.annotations.NullMarked;
