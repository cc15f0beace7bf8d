package mmgame.internal.game.value;

import java.util.Arrays;

/**
 * Numbers arrays of longs by their first {@code width} entries, with no object for each. Each entry
 * is packed into the bits that it has needed so far, so that most states take a word or two.
 */
public final class StateIndex {
  private static final long LOW_BITS = -1L >>> 2;

  private final int width;
  private Packing packing;
  private long[] words = new long[16];

  /** The state that was last packed. */
  private long[] packed = new long[1];

  /**
   * A hash table with open addressing. A slot holds a state's number plus 1, or 0 if it is free.
   * Its spare high bits are those of the state's hash, so that most other states need no look.
   */
  private int[] slots = new int[16];

  private int size;

  /** For each entry, its place in its word and the bits that it may use. */
  private static final class Packing {
    final int[] shift;
    final long[] mask;

    /** For each word, the entry after its last. */
    final int[] ends;

    Packing(long[] mask) {
      this.mask = mask;
      this.shift = new int[mask.length];
      int[] found = new int[mask.length + 1];
      int word = 0;
      int used = 0;
      for (int i = 0; i < mask.length; i++) {
        int bits = Long.bitCount(mask[i]);
        if (used + bits > Long.SIZE) {
          word++;
          used = 0;
        }
        shift[i] = used;
        used += bits;
        found[word] = i + 1;
      }
      this.ends = Arrays.copyOf(found, word + 1);
    }

    /** False if some entry does not fit. */
    boolean pack(long[] state, long[] into) {
      long excess = 0;
      for (int word = 0, i = 0; word < ends.length; word++) {
        long bits = 0;
        for (; i < ends[word]; i++) {
          long code = code(state[i]);
          excess |= code & ~mask[i];
          bits |= code << shift[i];
        }
        into[word] = bits;
      }
      return excess == 0;
    }

    void unpack(long[] from, int number, long[] state) {
      for (int word = 0, i = 0; word < ends.length; word++) {
        long bits = from[number * ends.length + word];
        for (; i < ends[word]; i++) {
          state[i] = value((bits >>> shift[i]) & mask[i]);
        }
      }
    }
  }

  public StateIndex(int width) {
    this.width = width;
    this.packing = new Packing(new long[width]);
  }

  /** A short code for a value that is near 0, or just above 2^62 or the least long. */
  private static long code(long value) {
    return Long.rotateLeft(flipped(value), 2);
  }

  private static long value(long code) {
    return flipped(Long.rotateRight(code, 2));
  }

  /** Inverts the low bits of a value whose two highest are set. */
  private static long flipped(long value) {
    return value ^ (((value & (value << 1)) >> 63) & LOW_BITS);
  }

  public int size() {
    return size;
  }

  /** About the memory that it takes. */
  public double bytes() {
    return 8.0 * words.length + 4.0 * slots.length;
  }

  /** The number of a state, or -1. */
  public int find(long[] state) {
    return packing.pack(state, packed) ? numberAt(slot(hash(packed, 0, packed.length))) : -1;
  }

  /** The number of a state, which gets the next one if it is new. */
  public int add(long[] state) {
    if (!packing.pack(state, packed)) {
      widen(state);
    }
    int hash = hash(packed, 0, packed.length);
    int slot = slot(hash);
    if (slots[slot] != 0) {
      return numberAt(slot);
    }
    if ((size + 1L) * packed.length > words.length) {
      words = Arrays.copyOf(words, Math.multiplyExact(size + size / 2 + 1, packed.length));
    }
    System.arraycopy(packed, 0, words, size * packed.length, packed.length);
    slots[slot] = (hash & -slots.length) | ++size;
    if (2 * size > slots.length) {
      rehash(2 * slots.length);
    }
    return size - 1;
  }

  /** Packs all states anew, with room for this one, and then packs it. */
  private void widen(long[] state) {
    long[] mask = packing.mask.clone();
    for (int i = 0; i < width; i++) {
      // An entry that has grown gets two bits to spare, so that it seldom needs more.
      if ((code(state[i]) & ~mask[i]) != 0) {
        int spare = mask[i] == 0 ? 0 : 2;
        mask[i] = -1L >>> Math.max(0, Long.numberOfLeadingZeros(code(state[i])) - spare);
      }
    }
    Packing wider = new Packing(mask);
    long[] repacked = new long[Math.multiplyExact(size + 8, wider.ends.length)];
    long[] each = new long[width];
    packed = new long[wider.ends.length];
    for (int number = 0; number < size; number++) {
      packing.unpack(words, number, each);
      wider.pack(each, packed);
      System.arraycopy(packed, 0, repacked, number * packed.length, packed.length);
    }
    packing = wider;
    words = repacked;
    rehash(slots.length);
    packing.pack(state, packed);
  }

  private void rehash(int length) {
    slots = new int[length];
    for (int number = 0; number < size; number++) {
      int hash = hash(words, number * packed.length, packed.length);
      int slot = hash & (length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (length - 1);
      }
      slots[slot] = (hash & -length) | (number + 1);
    }
  }

  /** Writes a state's entries to the start of {@code state}. */
  public void read(int number, long[] state) {
    packing.unpack(words, number, state);
  }

  public static int hash(long[] state, int from, int width) {
    long hash = 0;
    for (int i = 0; i < width; i++) {
      hash = (hash + state[from + i]) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * 0x9e3779b97f4a7c15L) >>> 32);
  }

  private int numberAt(int slot) {
    return (slots[slot] & (slots.length - 1)) - 1;
  }

  /** The slot of the state that was last packed, or the free one where it belongs. */
  private int slot(int hash) {
    int slot = hash & (slots.length - 1);
    while (slots[slot] != 0
        && !(((slots[slot] ^ hash) & -slots.length) == 0 && isAt(numberAt(slot), packed))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean isAt(int number, long[] key) {
    for (int i = 0; i < key.length; i++) {
      if (words[number * key.length + i] != key[i]) {
        return false;
      }
    }
    return true;
  }
}
