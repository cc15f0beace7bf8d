package mmgame.internal.simulate.random;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import mmgame.internal.game.selection.Point;

/** The streams of one game and seed: one for each player in each block of trials. */
public record RandomStreams(long key0, long key1) {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  public static RandomStreams of(Point point, long seed) {
    try {
      byte[] identity = (point.identity() + " | " + seed).getBytes(UTF_8);
      ByteBuffer hash = ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(identity));
      return new RandomStreams(hash.getLong(), hash.getLong());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }

  /** Distinct blocks and players get distinct seeds: the two steps below can be undone. */
  public RandomStream random(long block, int player) {
    long first = mix(key0 + GOLDEN * block);
    long second = mix((key1 + GOLDEN * player) ^ first);
    return new RandomStream(mix(first ^ second), second);
  }

  /** Stafford's 13th mixing function, as in SplitMix64. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
