/**
 * Rolls: expressions that may be random. Each form has its distribution, its sample and its range.
 */
@NullMarked
package mmgame.internal.game.roll;

import org.jspecify.annotations.NullMarked;
