/** The kinds of number that solvers work in, and what their operations cost. */
@NullMarked
package mmgame.internal.exact.arithmetic;

import org.jspecify.annotations.NullMarked;
