/** What all solvers share while they work on related games. */
@NullMarked
package mmgame.internal.exact.workspace;

import org.jspecify.annotations.NullMarked;
