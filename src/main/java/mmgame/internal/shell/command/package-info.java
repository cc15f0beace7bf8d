/** What a command is, and what it is called with. */
@NullMarked
package mmgame.internal.shell.command;

import org.jspecify.annotations.NullMarked;
