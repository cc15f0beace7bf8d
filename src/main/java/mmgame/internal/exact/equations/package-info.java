/** The linear equations of a chain, and their solution in any numbers. */
@NullMarked
package mmgame.internal.exact.equations;

import org.jspecify.annotations.NullMarked;
