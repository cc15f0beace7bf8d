/** Reads text and tables from files as people save them. */
@NullMarked
package mmgame.internal.imports;

import org.jspecify.annotations.NullMarked;
