/** Commands that query the database, move data in and out, and look after the file. */
@NullMarked
package mmgame.internal.shell.command.data;

import org.jspecify.annotations.NullMarked;
