/** Commands that fit, correlate and draw tables. */
@NullMarked
package mmgame.internal.shell.command.analysis;

import org.jspecify.annotations.NullMarked;
