/** Races solved on the lattice of all their players' states. */
@NullMarked
package mmgame.internal.exact.lattice;

import org.jspecify.annotations.NullMarked;
