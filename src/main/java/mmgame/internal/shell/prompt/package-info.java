/** The interactive prompt, on JLine. */
@NullMarked
package mmgame.internal.shell.prompt;

import org.jspecify.annotations.NullMarked;
