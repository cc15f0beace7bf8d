package mmgame.internal.simulate.random;

import mmgame.internal.game.roll.Roller;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One stream of random numbers, from Blackman and Vigna's xoroshiro128++. */
public final class RandomStream implements Roller.Source {
  private final UniformRandomProvider bits;
  private final ZigguratSampler.Exponential exponential;

  public RandomStream(long seed0, long seed1) {
    bits = new XoRoShiRo128PlusPlus(seed0, seed1);
    exponential = ZigguratSampler.Exponential.of(bits);
  }

  public long word() {
    return bits.nextLong();
  }

  @Override
  public double uniform() {
    return (word() >>> 11) * 0x1p-53;
  }

  @Override
  public long below(long bound) {
    return bits.nextLong(bound);
  }

  public double exponential() {
    return exponential.sample();
  }

  /** The length of a run of tails; {@code scale} comes from {@link #runScale}. */
  public long run(double scale) {
    return (long) (exponential() * scale);
  }

  /** -1 / ln(tails), from whichever of the two chances is the more precise. */
  public static double runScale(double heads, double tails) {
    return -1 / (heads < tails ? StrictMath.log1p(-heads) : StrictMath.log(tails));
  }
}
