/** Monte Carlo. It samples the rules, and takes nothing from the exact solvers. */
@NullMarked
package mmgame.internal.simulate;

import org.jspecify.annotations.NullMarked;
