/** Exact answers without sampling. The theory is in docs/mathematics.md. */
@NullMarked
package mmgame.internal.exact;

import org.jspecify.annotations.NullMarked;
