package mmgame.internal.simulate;

import java.util.Arrays;
import mmgame.internal.simulate.random.RandomStream;

/** A player whose end is not left to chance. */
record CertainSampler(long round) implements Sampler {
  @Override
  public void fill(RandomStream random, long[] rounds, int count) {
    Arrays.fill(rounds, 0, count, round);
  }

  @Override
  public double draws() {
    return 1;
  }

  @Override
  public double meanRounds() {
    return round == NEVER ? Double.POSITIVE_INFINITY : (double) round;
  }
}
