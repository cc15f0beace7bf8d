/** What is known of one player of a race, apart from the others. */
@NullMarked
package mmgame.internal.exact.player;

import org.jspecify.annotations.NullMarked;
