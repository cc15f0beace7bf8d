/** The command that shows one game, or lets the user take part in it. */
@NullMarked
package mmgame.internal.shell.command.play;

import org.jspecify.annotations.NullMarked;
