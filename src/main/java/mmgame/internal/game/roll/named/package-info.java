/** Rolls that give a name to a part of themselves: local names, habits, and {@code it}. */
@NullMarked
package mmgame.internal.game.roll.named;

import org.jspecify.annotations.NullMarked;
