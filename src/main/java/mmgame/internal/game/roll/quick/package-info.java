/** Rolls that are compiled to work on longs, with the same draws as a {@code Roller} makes. */
@NullMarked
package mmgame.internal.game.roll.quick;

import org.jspecify.annotations.NullMarked;
