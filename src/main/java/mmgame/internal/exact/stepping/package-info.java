/**
 * The solver that follows any game round by round: its players apart if it can, and else together.
 */
@NullMarked
package mmgame.internal.exact.stepping;

import org.jspecify.annotations.NullMarked;
