package mmgame.internal.simulate.random;

import java.util.Arrays;

/** Walker's alias table, built by Vose's method: one word draws an index with given weights. */
public final class AliasTable {
  private static final int SHARE_BITS = 43;

  /** For each column: the share that is its own, above the index that has the rest. */
  private final long[] columns;

  public AliasTable(double[] weights) {
    int size = Math.max(2, Integer.highestOneBit(2 * weights.length - 1));
    double total = Arrays.stream(weights).reduce(0, Double::sum);
    double[] shares = new double[size];
    int[] stack = new int[size];
    int small = 0;
    int large = size;
    for (int i = 0; i < size; i++) {
      shares[i] = i < weights.length ? weights[i] / total * size : 0;
      stack[shares[i] < 1 ? small++ : --large] = i;
    }
    columns = new long[size];
    Arrays.setAll(columns, i -> i);
    while (small > 0 && large < size) {
      int light = stack[--small];
      int heavy = stack[large];
      columns[light] =
          (Math.round(Math.scalb(shares[light], SHARE_BITS - 1)) << (Long.SIZE - SHARE_BITS - 1))
              | heavy;
      shares[heavy] = (shares[heavy] + shares[light]) - 1;
      if (shares[heavy] < 1) {
        stack[small++] = stack[large++];
      }
    }
  }

  public int draw(long word) {
    int column = (int) word & (columns.length - 1);
    long entry = columns[column];
    int other = (int) entry & ((1 << (Long.SIZE - SHARE_BITS - 1)) - 1);
    int own =
        (int)
            (((word >>> (Long.SIZE - SHARE_BITS + 1)) - (entry >>> (Long.SIZE - SHARE_BITS - 1)))
                >> 63);
    return other ^ ((other ^ column) & own);
  }
}
