/** Tables, and the formats that they are written in. */
@NullMarked
package mmgame.internal.table;

import org.jspecify.annotations.NullMarked;
