/** The one model of the rules: a game with its values set, its rounds, and how it ends. */
@NullMarked
package mmgame.internal.game.rules;

import org.jspecify.annotations.NullMarked;
