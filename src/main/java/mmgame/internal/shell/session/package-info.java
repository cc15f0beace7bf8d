/** What lasts from one command to the next, and where its output goes. */
@NullMarked
package mmgame.internal.shell.session;

import org.jspecify.annotations.NullMarked;
