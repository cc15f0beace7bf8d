/** The Java API. Only this package is kept compatible; everything under internal may change. */
@NullMarked
package mmgame;

import org.jspecify.annotations.NullMarked;
