/** Rebuilds the results of Generalizations of the M&amp;M Game, and checks its claims. */
@NullMarked
package mmgame.internal.paper;

import org.jspecify.annotations.NullMarked;
