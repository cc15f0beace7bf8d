package mmgame.internal.game.roll.pass;

import java.util.List;

/**
 * A pool as a {@link Circuit} sees it: at each value, a count of the members that show it.
 *
 * @param number its place among the strands, which is after those of its inputs
 * @param count the register that holds that count
 * @param stage the last source that it depends on
 * @param size its number of members, or -1 if that is left to chance
 */
record Strand(int number, int count, int stage, long size, List<Strand> inputs, Bound bound) {
  /** Bounds the members that are still to come. */
  interface Bound {
    /**
     * Those that show the value at this place or a later one. {@code most} has the bounds of the
     * earlier strands.
     */
    long at(long[] registers, int place, long[] most);
  }
}
