/** Commands that ask about games, and those that steer their sweeps. */
@NullMarked
package mmgame.internal.shell.command.solve;

import org.jspecify.annotations.NullMarked;
