/** Cuts input into statements and runs them. It also holds the commands about the shell itself. */
@NullMarked
package mmgame.internal.shell.interpreter;

import org.jspecify.annotations.NullMarked;
