/** Tables, the formats that they are written in, and the reading of people's files. */
@NullMarked
package mmgame.internal.table;

import org.jspecify.annotations.NullMarked;
