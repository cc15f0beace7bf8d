/** A game as the user picks it: by name or written out, with values for its parameters. */
@NullMarked
package mmgame.internal.game.selection;

import org.jspecify.annotations.NullMarked;
