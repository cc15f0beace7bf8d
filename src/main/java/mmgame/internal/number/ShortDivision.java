package mmgame.internal.number;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * A whole number above 0 that is divided in place by numbers of one word. For a few hundred digits
 * that is several times quicker than BigInteger, which allocates at every step.
 */
final class ShortDivision {
  /** Past this length, BigInteger's methods that divide and conquer are quicker. */
  static final int MAX_BITS = 2000;

  private static final long WORD = 0xffffffffL;
  private static final int BILLION = 1_000_000_000;

  /** The most significant first. Those before {@code first} are 0. */
  private final int[] words;

  private int first;

  ShortDivision(BigInteger value) {
    byte[] bytes = value.toByteArray();
    words = new int[(bytes.length + 3) / 4];
    ByteBuffer.allocate(4 * words.length)
        .put(4 * words.length - bytes.length, bytes)
        .asIntBuffer()
        .get(words);
  }

  int remainder(int divisor) {
    long rest = 0;
    for (int i = first; i < words.length; i++) {
      rest = (rest << Integer.SIZE | (words[i] & WORD)) % divisor;
    }
    return (int) rest;
  }

  /** Divides, and returns the remainder. */
  int divide(int divisor) {
    long rest = 0;
    for (int i = first; i < words.length; i++) {
      long part = rest << Integer.SIZE | (words[i] & WORD);
      long quotient = part / divisor;
      words[i] = (int) quotient;
      rest = part - quotient * divisor;
    }
    while (first < words.length && words[first] == 0) {
      first++;
    }
    return (int) rest;
  }

  BigInteger value() {
    ByteBuffer bytes = ByteBuffer.allocate(4 * words.length);
    bytes.asIntBuffer().put(words);
    return new BigInteger(1, bytes.array());
  }

  /** The decimal digits. This uses the number up. */
  String digits() {
    char[] digits = new char[10 * words.length + 9];
    int at = digits.length;
    while (first < words.length) {
      int nine = divide(BILLION);
      for (int i = 0; i < 9; i++, nine /= 10) {
        digits[--at] = (char) ('0' + nine % 10);
      }
    }
    while (digits[at] == '0') {
      at++;
    }
    return new String(digits, at, digits.length - at);
  }
}
