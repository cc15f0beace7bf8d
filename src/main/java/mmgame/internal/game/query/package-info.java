/** What can be asked of a game, and the values that answer it. */
@NullMarked
package mmgame.internal.game.query;

import org.jspecify.annotations.NullMarked;
