package mmgame.internal.exact.duel;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.arithmetic.IntegerArithmetic;
import mmgame.internal.exact.player.BiteDistribution;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.number.Rational;

/**
 * The paper's recurrence, over the Markov chain whose state is the sweets (m, n) that A and B have
 * left.
 *
 * <p>Needs two players with fixed hands and rational chances. With P(a, b) the chance that A eats a
 * sweets and B eats b, given that someone eats,
 *
 * <pre>
 * F(m, n) = Σ P(a, b) F(m - a, n - b).
 * </pre>
 *
 * <p>See {@code recurrence} under "Solvers" in docs/mathematics.md.
 *
 * <p>The lattice of states is filled row by row, so one pass solves every smaller pair of starts
 * too. To avoid fractions, a cell holds the whole number F(m, n) S^(e(m) + e(n)), where S is {@link
 * Duel#moving} and e(m) is the most bites that m sweets can last. The sum over (a, b) is taken as a
 * sum over b inside one over a.
 */
public final class Recurrence implements TieMethod {
  @Override
  public Method method() {
    return Method.RECURRENCE;
  }

  @Override
  public double cost(Duel duel) {
    double columns = (double) duel.starts().mostB();
    double cells = columns * (double) duel.starts().mostA();
    double steps = 2.0 * (duel.a().size() + duel.b().size() + 1);
    double kept =
        columns * (3.0 * (double) duel.a().largest() + duel.b().size() + 8)
            + (double) duel.starts().mostA();
    return Cost.ifHeld(kept, duel.bits(), cells * steps * Cost.linear(duel.bits() / 2));
  }

  /** The cost of {@link #solve}, which fills three lattices. */
  public double fullCost(Duel duel) {
    return duel.isStuck() ? Cost.NEVER : 3 * cost(duel);
  }

  @Override
  public Ratio[] ties(Duel duel, Cancellation cancellation) {
    Frame frame = new Frame(duel, cancellation);
    Layer tie = new Layer(frame, BigInteger.ONE, false, BigInteger.ZERO);
    Ratio[] ties = new Ratio[duel.starts().size()];
    for (int m = 1; m <= duel.starts().mostA(); m++) {
      BigInteger[] row = tie.row(m, frame.factors(duel.a(), m));
      for (int pair : duel.starts().withA(m)) {
        int n = (int) duel.starts().b(pair);
        ties[pair] = new Ratio(row[n], frame.scale(m, n, 0));
      }
    }
    return ties;
  }

  /** Gives all outcomes for each pair of starts, by its number. */
  public void solve(
      Duel duel, Cancellation cancellation, BiConsumer<Integer, Outcomes<Rational>> sink) {
    Frame frame = new Frame(duel, cancellation);
    Layer tie = new Layer(frame, BigInteger.ONE, false, BigInteger.ZERO);
    Layer winA = new Layer(frame, BigInteger.ZERO, true, BigInteger.ZERO);
    Layer rounds =
        new Layer(frame, BigInteger.ZERO, false, duel.a().total().multiply(duel.b().total()));
    List<BigInteger> bases = List.of(duel.moving());
    for (int m = 1; m <= duel.starts().mostA(); m++) {
      BigInteger[] factors = frame.factors(duel.a(), m);
      BigInteger[] ties = tie.row(m, factors);
      BigInteger[] wins = winA.row(m, factors);
      BigInteger[] lengths = rounds.row(m, factors);
      for (int pair : duel.starts().withA(m)) {
        int n = (int) duel.starts().b(pair);
        BigInteger whole = frame.scale(m, n, 0);
        List<BigInteger> both = List.of(wins[n], whole.subtract(ties[n]).subtract(wins[n]));
        sink.accept(
            pair,
            new Outcomes<>(ties[n], both, BigInteger.ZERO, BigInteger.ZERO, lengths[n])
                .map(value -> Rational.of(value, whole, bases)));
      }
    }
  }

  /** What all lattices of one duel have in common. */
  private static final class Frame {
    final Duel duel;
    final Cancellation cancellation;
    final BigInteger[] powers;
    final int[] bitesB;
    final int[] mealsB;
    final BigInteger[][] factorsB;

    Frame(Duel duel, Cancellation cancellation) {
      this.duel = duel;
      this.cancellation = cancellation;
      int columns = (int) duel.starts().mostB();
      powers =
          IntegerArithmetic.powers(
              duel.moving(), meals(duel.a(), duel.starts().mostA()) + meals(duel.b(), columns));
      bitesB = duel.b().bites().stream().mapToInt(Long::intValue).toArray();
      mealsB = IntStream.rangeClosed(0, columns).map(n -> meals(duel.b(), n)).toArray();
      factorsB = new BigInteger[columns + 1][];
      for (int n = 1; n <= columns; n++) {
        factorsB[n] = factors(duel.b(), n);
      }
    }

    static int meals(BiteDistribution<BigInteger> distribution, long sweets) {
      return sweets <= 0 ? 0 : (int) distribution.mostMeals(sweets);
    }

    BigInteger scale(int m, int n, int less) {
      return powers[meals(duel.a(), m) + mealsB[n] - less];
    }

    /**
     * The factor by which each bite from {@code sweets} enters the sum: its weight over S, times
     * the power of S by which the two cells' scales differ.
     */
    BigInteger[] factors(BiteDistribution<BigInteger> distribution, int sweets) {
      BigInteger[] factors = new BigInteger[distribution.size()];
      for (int i = 0; i < factors.length; i++) {
        long left = sweets - distribution.bites().get(i);
        int gap = meals(distribution, sweets) - meals(distribution, left);
        factors[i] = distribution.weights().get(i).multiply(powers[gap - 1]);
      }
      return factors;
    }
  }

  /** The lattice of one quantity. */
  private static final class Layer {
    private final Frame frame;
    private final boolean countsWinOfA;
    private final BigInteger perRound;

    /**
     * The inner sums, over B's bites only, for the most recent rows. This is a ring buffer: row m
     * is at m modulo the length.
     */
    private final BigInteger[][] afterB;

    /** The inner sums for the states in which A has run out. */
    private final BigInteger[] afterBWithAOut;

    Layer(Frame frame, BigInteger bothOut, boolean countsWinOfA, BigInteger perRound) {
      this.frame = frame;
      this.countsWinOfA = countsWinOfA;
      this.perRound = perRound;
      afterB = new BigInteger[(int) frame.duel.a().largest() + 1][];
      BigInteger[] edge = IntegerArithmetic.zeros(frame.mealsB.length);
      edge[0] = bothOut;
      afterBWithAOut = IntegerArithmetic.zeros(edge.length);
      for (int n = 1; n < edge.length; n++) {
        afterBWithAOut[n] = onlyB(edge, n).multiply(frame.powers[1]);
      }
    }

    BigInteger[] row(int m, BigInteger[] factorsA) {
      Duel duel = frame.duel;
      BigInteger[][] below = new BigInteger[factorsA.length][];
      for (int i = 0; i < below.length; i++) {
        long left = m - duel.a().bites().get(i);
        below[i] = left > 0 ? afterB[(int) left % afterB.length] : afterBWithAOut;
      }
      BigInteger[] row = new BigInteger[frame.mealsB.length];
      BigInteger[] mixed = new BigInteger[row.length];
      row[0] = countsWinOfA ? frame.scale(m, 0, 0) : BigInteger.ZERO;
      for (int n = 1; n < row.length; n++) {
        frame.cancellation.check();
        BigInteger onlyB = onlyB(row, n);
        BigInteger cell = IntegerArithmetic.scaled(onlyB, duel.a().idle());
        for (int i = 0; i < below.length; i++) {
          cell = cell.add(IntegerArithmetic.scaled(below[i][n], factorsA[i]));
        }
        row[n] = perRound.signum() == 0 ? cell : cell.add(frame.scale(m, n, 1).multiply(perRound));
        mixed[n] =
            IntegerArithmetic.scaled(row[n], duel.b().idle()).add(onlyB.multiply(frame.powers[1]));
      }
      afterB[m % afterB.length] = mixed;
      return row;
    }

    private BigInteger onlyB(BigInteger[] row, int n) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < frame.bitesB.length; i++) {
        sum =
            sum.add(
                IntegerArithmetic.scaled(
                    row[Math.max(0, n - frame.bitesB[i])], frame.factorsB[n][i]));
      }
      return sum;
    }
  }
}
