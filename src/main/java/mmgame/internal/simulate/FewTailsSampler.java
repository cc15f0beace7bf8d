package mmgame.internal.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mmgame.internal.simulate.random.AliasTable;
import mmgame.internal.simulate.random.RandomStream;

/**
 * One coin whose chance depends on the state, and is never small. She needs a head for each meal,
 * so her finish time is the meals plus the tails. One draw gives the tails of 32 meals.
 */
record FewTailsSampler(long meals, List<AliasTable> stretches, double meanRounds)
    implements Sampler {
  private static final int STRETCH = 32;
  private static final double MAX_TABLE_WORK = 3e7;
  private static final int MAX_TAILS = 5000;
  private static final double NEGLIGIBLE = 1e-20;

  /** Empty if the tables would be too large. Meals past {@code coins} show no tails. */
  static Optional<Sampler> of(long meals, List<CoinChances> coins, double meanRounds) {
    List<AliasTable> stretches = new ArrayList<>();
    double work = 0;
    for (int from = 0; from < coins.size(); from += STRETCH) {
      List<CoinChances> stretch = coins.subList(from, Math.min(from + STRETCH, coins.size()));
      // By Chernoff's bound, more tails than this have a chance under e^-45.
      double most =
          2
              * (45 + stretch.size())
              * stretch.stream()
                  .mapToDouble(coin -> RandomStream.runScale(coin.heads(), coin.tails()))
                  .max()
                  .orElseThrow();
      work += STRETCH * most;
      if (most > MAX_TAILS || work > MAX_TABLE_WORK) {
        return Optional.empty();
      }
      stretches.add(tails(stretch, (int) most + 2));
    }
    return Optional.of(new FewTailsSampler(meals, stretches, meanRounds));
  }

  /** j tails by the end of a meal: a head at once after j, or a first tail and then j - 1 more. */
  private static AliasTable tails(List<CoinChances> stretch, int length) {
    double[] chances = new double[length];
    chances[0] = 1;
    for (CoinChances coin : stretch) {
      for (int j = 0; j < length; j++) {
        chances[j] = coin.heads() * chances[j] + (j == 0 ? 0 : coin.tails() * chances[j - 1]);
      }
    }
    int kept = length;
    while (chances[kept - 1] < NEGLIGIBLE) {
      kept--;
    }
    return new AliasTable(Arrays.copyOf(chances, kept));
  }

  @Override
  public void fill(RandomStream random, long[] rounds, int count) {
    AliasTable[] tables = stretches.toArray(AliasTable[]::new);
    for (int game = 0; game < count; game++) {
      long round = meals;
      for (AliasTable table : tables) {
        round += table.draw(random.word());
      }
      rounds[game] = round;
    }
  }

  @Override
  public double draws() {
    return 2.0 + stretches.size();
  }
}
