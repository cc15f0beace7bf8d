/** Monte Carlo. It samples the rules. From the exact solvers it takes only best play. */
@NullMarked
package mmgame.internal.simulate;

import org.jspecify.annotations.NullMarked;
