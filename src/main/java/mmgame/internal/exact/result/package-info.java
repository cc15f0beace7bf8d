/** What is asked of the solvers, and what they answer. */
@NullMarked
package mmgame.internal.exact.result;

import org.jspecify.annotations.NullMarked;
