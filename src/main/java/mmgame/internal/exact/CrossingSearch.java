package mmgame.internal.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Parameter;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.selection.Axis;
import mmgame.internal.game.selection.Point;
import mmgame.internal.game.selection.Selection;
import mmgame.internal.game.selection.Values;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Where an outcome meets a target as one parameter runs through a range. The range is scanned for
 * changes of sign. Each is narrowed by bisection for a whole parameter, and else by Brent's method.
 */
public final class CrossingSearch {
  /** The range is scanned in so many parts. */
  public static final int PARTS = 40;

  private static final int MAX_SCANNED = 128;
  private static final int MAX_EVALUATIONS = 5000;

  /** Brent's method multiplies two gaps to compare their signs, and that must not round to 0. */
  private static final double LEAST_SIZE = 1e-150;

  private static final MathContext SHOWN = new MathContext(Accuracy.DEFAULT_DIGITS);

  /** The digits that the games are solved to: more only where the fewer cannot place a crossing. */
  private static final int[] DIGITS = {Accuracy.DEFAULT_DIGITS, 20, 60};

  private final Selection selection;
  private final Axis axis;
  private final Measure outcome;
  private final Target target;
  private final Cancellation cancellation;
  private final Map<List<Object>, Gap> known = new HashMap<>();

  /** How the outcome meets the target. */
  public enum Kind {
    /** At one value, to ten digits. */
    AT,
    /** Between two neighbouring whole values. */
    BETWEEN,
    /** At one value, by a jump, or so flatly that ten digits cannot be told. */
    NEAR
  }

  /** What the outcome is to equal: another measure, or else a number. */
  public record Target(Optional<Measure> measure, Rational number) {}

  /** A crossing, with the one value or the two that stand for it. */
  public record Crossing(Kind kind, List<Rational> values) {}

  /**
   * The outcome less the target at one value.
   *
   * @param sign 0 if the two agree within their errors
   * @param telling false if both are 0 or infinite only because the game never ends, or too small
   *     to hold
   */
  public record Gap(Rational at, Quantity value, double size, int sign, boolean telling) {}

  public CrossingSearch(
      Selection selection, Axis axis, Measure outcome, Target target, Cancellation cancellation) {
    this.selection = selection;
    this.axis = axis;
    this.outcome = outcome;
    this.target = target;
    this.cancellation = cancellation;
  }

  /** The gaps at values that are spread over the range, in rising order. */
  public List<Gap> scan() {
    long last = axis.values().size() - 1;
    long parts = last <= MAX_SCANNED ? last : PARTS;
    // The far end comes first, since that is where a game is most often too large.
    List<Gap> gaps =
        LongStream.rangeClosed(0, parts)
            .mapToObj(part -> gap(axis.values().get(last - part * last / parts), 0))
            .toList();
    return gaps.stream().filter(Gap::telling).sorted(Comparator.comparing(Gap::at)).toList();
  }

  /** The crossings that the scan sees, in rising order. Each is narrowed only when it is taken. */
  public List<Supplier<Crossing>> crossings() {
    List<Supplier<Crossing>> found = new ArrayList<>();
    List<Gap> gaps = scan();
    for (int i = 0; i < gaps.size(); i++) {
      Gap gap = gaps.get(i);
      Gap before = gaps.get(Math.max(0, i - 1));
      if (gap.sign == 0 && isMet(gap.at)) {
        found.add(() -> new Crossing(Kind.AT, List.of(gap.at)));
      } else if (i > 0 && sign(before.at) * sign(gap.at) < 0) {
        found.add(() -> axis.isContinuous() ? solve(before.at, gap.at) : bisect(before.at, gap.at));
      }
    }
    return found;
  }

  private boolean isMet(Rational at) {
    return sign(at) == 0 && gap(at, DIGITS.length - 1).telling;
  }

  /** The sign of the gap, from as many digits as that takes. */
  private int sign(Rational at) {
    return IntStream.range(0, DIGITS.length)
        .map(level -> gap(at, level).sign)
        .filter(sign -> sign != 0)
        .findFirst()
        .orElse(0);
  }

  private Crossing bisect(Rational from, Rational to) {
    Values values = axis.values();
    long low = 0;
    long high = values.size() - 1;
    if (values.size() <= MAX_SCANNED + 1) {
      return new Crossing(Kind.BETWEEN, List.of(from, to));
    }
    while (high - low > 1) {
      long middle = (low + high) / 2;
      Rational at = values.get(middle);
      int sign = at.compareTo(from) <= 0 ? sign(from) : at.compareTo(to) >= 0 ? sign(to) : sign(at);
      if (sign == 0) {
        return new Crossing(Kind.AT, List.of(at));
      }
      low = sign == sign(from) ? middle : low;
      high = sign == sign(from) ? high : middle;
    }
    return new Crossing(Kind.BETWEEN, List.of(values.get(low), values.get(high)));
  }

  private Crossing solve(Rational from, Rational to) {
    if (from.signum() < 0 && to.signum() > 0 && isMet(Rational.ZERO)) {
      return new Crossing(Kind.AT, List.of(Rational.ZERO));
    }
    BigDecimal root = BigDecimal.ZERO;
    for (int i = 0; i < DIGITS.length; i++) {
      int level = i;
      DoubleFunction<Rational> exactly =
          x ->
              x == from.doubleValue()
                  ? from
                  : x == to.doubleValue() ? to : Rational.of(BigDecimal.valueOf(x));
      if (gap(from, level).sign * gap(to, level).sign < 0
          && from.doubleValue() < to.doubleValue()) {
        // The arctangent keeps an infinite length finite, and changes no root.
        root =
            new BigDecimal(
                new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
                    .solve(
                        MAX_EVALUATIONS,
                        x -> Math.atan(gap(exactly.apply(x), level).size),
                        from.doubleValue(),
                        to.doubleValue()),
                SHOWN);
        Optional<Kind> kind = confirm(root, from, to);
        if (kind.isPresent()) {
          return new Crossing(kind.get(), List.of(Rational.of(root)));
        }
      }
    }
    return new Crossing(Kind.NEAR, List.of(root.signum() == 0 ? from : Rational.of(root)));
  }

  /** The digits are right if the sign changes within half a unit of the last. */
  private Optional<Kind> confirm(BigDecimal root, Rational from, Rational to) {
    Rational half =
        Rational.of(
            BigDecimal.valueOf(5)
                .scaleByPowerOfTen(Decimals.exponent(root) - SHOWN.getPrecision()));
    Rational low = Collections.max(List.of(from, Rational.of(root).minus(half)));
    Rational high = Collections.min(List.of(to, Rational.of(root).plus(half)));
    if (sign(low) == sign(high)) {
      return Optional.empty();
    }
    double step = Math.abs(gap(high, 0).size - gap(low, 0).size);
    return Optional.of(
        step
                > 1e-4
                    * Math.max(
                        1,
                        Math.max(
                            Math.abs(gap(low, 0).value.doubleValue()),
                            outcome.isMean() ? Math.abs(gap(to, 0).size - gap(from, 0).size) : 0))
            ? Kind.NEAR
            : Kind.AT);
  }

  private Gap gap(Rational at, int level) {
    return known.computeIfAbsent(
        List.of(at, level),
        unused -> {
          cancellation.check();
          Point point = selection.with(axis, Values.of(at)).grid().point(0);
          return gap(
              at,
              point.naming(
                  () ->
                      new Exact(new Accuracy(true, DIGITS[level]), Method.AUTO, cancellation)
                          .solve(
                              point.game(),
                              Query.of(outcome, target.measure.orElse(outcome), Measure.ROUNDS))));
        });
  }

  private Gap gap(Rational at, Solution solution) {
    Quantity value = solution.get(outcome);
    Quantity wanted =
        target.measure.map(solution::get).orElse(new Quantity.Fraction(target.number));
    if (value instanceof Quantity.Unknown || wanted instanceof Quantity.Unknown) {
      throw new BadInputException(
          solution.get(Measure.ROUNDS) instanceof Quantity.Infinite
              ? "This game may never end, so it has no score. Narrow the range, or add 'for N"
                  + " rounds'."
              : outcome.equals(Measure.ROUNDS) && !solution.method().equals(BestPlay.METHOD)
                  ? "The mean length of this game cannot be proved. Add 'for N rounds'."
                  : "This outcome cannot be proved at "
                      + axis.label()
                      + "="
                      + Parameter.text(at)
                      + ". `exact` there says why.");
    }
    if (value instanceof Quantity.Infinite || wanted instanceof Quantity.Infinite) {
      int sign = Double.compare(value.doubleValue(), wanted.doubleValue());
      return new Gap(at, value, sign * Double.MAX_VALUE, sign, sign != 0);
    }
    BigDecimal a = Quantity.decimal(value, new MathContext(100));
    BigDecimal b = Quantity.decimal(wanted, new MathContext(100));
    BigDecimal difference = a.subtract(b, new MathContext(20));
    if (a.signum() == 0 && b.signum() == 0) {
      boolean held = !(value instanceof Quantity.Below || wanted instanceof Quantity.Below);
      return new Gap(
          at,
          value,
          0,
          0,
          held
              && (wanted instanceof Quantity.Fraction
                  || !(solution.get(Measure.ROUNDS) instanceof Quantity.Infinite)));
    }
    BigDecimal unknown = Quantity.boundOf(value).add(Quantity.boundOf(wanted));
    boolean telling = unknown.signum() == 0 || difference.abs().compareTo(unknown) > 0;
    boolean clear =
        telling
            && difference
                    .abs()
                    .compareTo(
                        a.abs().add(b.abs(), MathContext.DECIMAL32).multiply(solution.error()))
                > 0;
    double size = difference.signum() * Math.max(LEAST_SIZE, Math.abs(difference.doubleValue()));
    return new Gap(at, value, size, clear ? difference.signum() : 0, telling);
  }
}
