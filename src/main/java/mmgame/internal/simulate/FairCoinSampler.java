package mmgame.internal.simulate;

import mmgame.internal.simulate.random.RandomStream;

/** A fair coin, 64 tosses to a word: count the heads, and find the last one that she needs. */
record FairCoinSampler(long heads) implements Sampler {
  private static final long BYTES = 0x0101010101010101L;
  private static final long TOP_BITS = 0x8080808080808080L;

  /** At 8 b + k: the place of the k-th set bit of the byte b. */
  private static final byte[] PLACE_IN_BYTE = new byte[256 * 8];

  static {
    for (int value = 0; value < 256; value++) {
      for (int k = 0, rest = value; rest != 0; k++, rest &= rest - 1) {
        PLACE_IN_BYTE[8 * value + k] = (byte) Integer.numberOfTrailingZeros(rest);
      }
    }
  }

  @Override
  public void fill(RandomStream random, long[] rounds, int count) {
    for (int game = 0; game < count; game++) {
      long needed = heads;
      long tosses = 0;
      long word = random.word();
      while (Long.bitCount(word) < needed) {
        needed -= Long.bitCount(word);
        tosses += Long.SIZE;
        word = random.word();
      }
      rounds[game] = tosses + place(word, (int) needed - 1) + 1;
    }
  }

  /** The place of the k-th set bit, from 0, without a branch (Vigna, "Broadword rank/select"). */
  static int place(long word, int k) {
    long counts = word - ((word >>> 1) & 0x5555555555555555L);
    counts = (counts & 0x3333333333333333L) + ((counts >>> 2) & 0x3333333333333333L);
    long upToByte = ((counts + (counts >>> 4)) & 0x0f0f0f0f0f0f0f0fL) * BYTES;
    int shift = 8 * Long.bitCount((((k * BYTES) | TOP_BITS) - upToByte) & TOP_BITS);
    int inByte = k - (int) (((upToByte << 8) >>> shift) & 0xff);
    return shift + PLACE_IN_BYTE[8 * (int) ((word >>> shift) & 0xff) + inByte];
  }

  @Override
  public double draws() {
    return 2 + (double) heads / 32;
  }

  @Override
  public double meanRounds() {
    return 2.0 * (double) heads;
  }
}
