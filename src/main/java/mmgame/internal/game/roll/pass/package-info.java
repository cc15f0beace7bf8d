/**
 * Works out pools by going through their values, and not by listing their rolls. See "Pools" in
 * docs/mathematics.md.
 */
@NullMarked
package mmgame.internal.game.roll.pass;

import org.jspecify.annotations.NullMarked;
