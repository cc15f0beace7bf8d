/** Seeded random streams, and tables that draw from a distribution. */
@NullMarked
package mmgame.internal.simulate.random;

import org.jspecify.annotations.NullMarked;
