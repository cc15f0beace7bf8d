/** The ways in which a request ends early: bad input, failure and cancellation. */
@NullMarked
package mmgame.internal.fault;

import org.jspecify.annotations.NullMarked;
