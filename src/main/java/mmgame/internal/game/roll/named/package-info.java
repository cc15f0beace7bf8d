/** Rolls that carry a name of their own: local names, and habits. */
@NullMarked
package mmgame.internal.game.roll.named;

import org.jspecify.annotations.NullMarked;
