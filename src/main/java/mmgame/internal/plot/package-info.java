/** Figures, drawn in the terminal or as PNG and SVG. */
@NullMarked
package mmgame.internal.plot;

import org.jspecify.annotations.NullMarked;
