package mmgame.internal.exact.chain;

import java.util.Arrays;

/** Makes arrays grow. */
public final class Growing {
  private Growing() {}

  /** The array, or a longer copy if it is shorter than this. */
  public static int[] atLeast(int[] array, int length) {
    return length <= array.length
        ? array
        : Arrays.copyOf(array, Math.max(length, array.length + array.length / 2));
  }

  public static double[] atLeast(double[] array, int length) {
    return length <= array.length
        ? array
        : Arrays.copyOf(array, Math.max(length, array.length + array.length / 2));
  }
}
