/** The prompt, scripts, and a small class for each command. */
@NullMarked
package mmgame.internal.shell;

import org.jspecify.annotations.NullMarked;
