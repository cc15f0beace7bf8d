/** The game language: definitions, the values of their parameters, and the games that result. */
@NullMarked
package mmgame.internal.game;

import org.jspecify.annotations.NullMarked;
