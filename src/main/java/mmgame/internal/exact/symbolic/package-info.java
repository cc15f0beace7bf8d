/** Results as functions of a chance that is left unset. */
@NullMarked
package mmgame.internal.exact.symbolic;

import org.jspecify.annotations.NullMarked;
