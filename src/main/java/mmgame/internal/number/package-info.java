/** Fractions, decimals of any precision, and the expressions that give them. */
@NullMarked
package mmgame.internal.number;

import org.jspecify.annotations.NullMarked;
