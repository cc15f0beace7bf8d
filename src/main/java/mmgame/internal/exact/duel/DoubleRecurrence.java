package mmgame.internal.exact.duel;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.number.Rational;

/**
 * The lattice of {@link Recurrence} in doubles, for sweeps in decimals. One pass solves every pair
 * of starts.
 *
 * <p>It only adds and multiplies numbers that are at least 0, so the relative errors of the
 * roundings along a path add up.
 */
public final class DoubleRecurrence {
  /**
   * With no chance of a bite below this, underflow moves no value by more than 1e-280. So it does
   * not matter to a value above {@link #SMALLEST}.
   */
  private static final double LEAST_CHANCE = 1e-30;

  public static final double SMALLEST = 1e-200;

  private static final double MOST_CELLS_HELD = 1e7;

  private final Duel duel;
  private final Chances a;
  private final Chances b;
  private final double moving;

  /** One player's bites, with their chances. */
  private static final class Chances {
    final long[] bites;
    final double[] eating;
    final double idle;

    Chances(BiteDistribution<BigInteger> exact) {
      bites = exact.bites().stream().mapToLong(Long::longValue).toArray();
      eating =
          exact.weights().stream()
              .mapToDouble(weight -> Rational.ratio(weight, exact.total()))
              .toArray();
      idle = Rational.ratio(exact.idle(), exact.total());
    }

    boolean areLargeEnough() {
      return Arrays.stream(eating).allMatch(chance -> chance >= LEAST_CHANCE);
    }
  }

  /** Nobody in the duel may be stuck. */
  public DoubleRecurrence(Duel duel) {
    this.duel = duel;
    this.a = new Chances(duel.a());
    this.b = new Chances(duel.b());
    this.moving = Rational.ratio(duel.moving(), duel.a().total().multiply(duel.b().total()));
  }

  public double cost() {
    double row = 4 * (duel.starts().mostB() + 1.0);
    return a.areLargeEnough()
            && b.areLargeEnough()
            && row * (duel.a().largest() + 3.0) <= MOST_CELLS_HELD
        ? 2 * row * (double) duel.starts().mostA() * (a.bites.length + b.bites.length + 2)
        : Cost.NEVER;
  }

  /** The most roundings behind any value: in each round that moves, a sum for each player. */
  public double roundings() {
    double rounds =
        (double) duel.a().mostMeals(duel.starts().mostA())
            + duel.b().mostMeals(duel.starts().mostB());
    return rounds * (a.bites.length + b.bites.length + 14);
  }

  /** Gives all outcomes for each pair of starts, by its number. */
  public void solve(Cancellation cancellation, BiConsumer<Integer, Outcomes<Double>> sink) {
    Layer tie = new Layer(1, 0, 0, 0);
    Layer winA = new Layer(0, 1, 0, 0);
    Layer winB = new Layer(0, 0, 1, 0);
    Layer rounds = new Layer(0, 0, 0, 1);
    for (int m = 1; m <= duel.starts().mostA(); m++) {
      cancellation.check();
      double[] ties = tie.row(m);
      double[] winsA = winA.row(m);
      double[] winsB = winB.row(m);
      double[] lengths = rounds.row(m);
      for (int pair : duel.starts().withA(m)) {
        int n = (int) duel.starts().b(pair);
        sink.accept(
            pair, new Outcomes<>(ties[n], List.of(winsA[n], winsB[n]), 0.0, 0.0, lengths[n]));
      }
    }
  }

  /** The lattice of one quantity, given by its values where the game is over. */
  private final class Layer {
    private final double[] row = new double[(int) duel.starts().mostB() + 1];

    /** The values after B's roll alone, for the latest rows. Row m is at m modulo the length. */
    private final double[][] afterB = new double[(int) duel.a().largest() + 1][row.length];

    private final double[] afterBWithAOut = new double[row.length];
    private final double onlyBOut;
    private final double perRound;

    Layer(double bothOut, double onlyBOut, double onlyAOut, double perRound) {
      this.onlyBOut = onlyBOut;
      this.perRound = perRound;
      Arrays.fill(row, onlyAOut);
      row[0] = bothOut;
      for (int n = 1; n < row.length; n++) {
        afterBWithAOut[n] = b.idle * row[n] + afterBiteOfB(n);
      }
    }

    /** The next row. It is overwritten by the one after. */
    double[] row(int m) {
      double[][] below = new double[a.bites.length][];
      for (int i = 0; i < below.length; i++) {
        below[i] = m > a.bites[i] ? afterB[(int) (m - a.bites[i]) % afterB.length] : afterBWithAOut;
      }
      double[] mixed = afterB[m % afterB.length];
      row[0] = onlyBOut;
      for (int n = 1; n < row.length; n++) {
        double eaten = afterBiteOfB(n);
        double sum = perRound + a.idle * eaten;
        for (int i = 0; i < below.length; i++) {
          sum += a.eating[i] * below[i][n];
        }
        row[n] = sum / moving;
        mixed[n] = b.idle * row[n] + eaten;
      }
      return row;
    }

    private double afterBiteOfB(int n) {
      double sum = 0;
      for (int i = 0; i < b.bites.length; i++) {
        sum += b.eating[i] * row[(int) Math.max(0, n - b.bites[i])];
      }
      return sum;
    }
  }
}
