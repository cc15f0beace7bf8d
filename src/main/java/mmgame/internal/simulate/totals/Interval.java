package mmgame.internal.simulate.totals;

import java.util.Locale;
import mmgame.internal.fault.BadInputException;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Erf;

/** Confidence intervals for a chance, sound at 0 and at n successes and for any n. */
public enum Interval {
  WILSON,
  /** The paper's: the estimate, plus or minus z standard errors, cut to 0..1. */
  WALD,
  CLOPPER_PEARSON;

  public static final double DEFAULT_CONFIDENCE = 0.99;

  /** Past this many of the rarer outcome, a beta quantile's expansion is right to a double. */
  private static final double MANY = 1e7;

  /** The ends of an interval. */
  public record Bounds(double low, double high) {}

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static void checkConfidence(double confidence) {
    if (!(confidence > 0 && confidence <= 1 - 1e-9)) {
      throw new BadInputException(
          "The confidence must lie between 0 and 1, as in 0.99, and be at most 0.999999999.");
    }
  }

  public Bounds of(long successes, long trials, double confidence) {
    checkConfidence(confidence);
    if (trials == 0) {
      return new Bounds(0, 1);
    }
    if (successes > trials - successes) {
      Bounds failures = of(trials - successes, trials, confidence);
      return new Bounds(1 - failures.high, 1 - failures.low);
    }
    double k = (double) successes;
    double n = (double) trials;
    double z = Math.sqrt(2) * Erf.erfInv(confidence);
    double variance = k * (n - k) / n;
    return switch (this) {
      case WILSON -> {
        // The ends are the roots of a quadratic; the product of the roots gives the lower one.
        double upper = k + z * z / 2 + z * Math.sqrt(variance + z * z / 4);
        yield new Bounds(k * k / (n * upper), Math.min(1, upper / (n + z * z)));
      }
      case WALD ->
          new Bounds(
              Math.max(0, (k - z * Math.sqrt(variance)) / n),
              Math.min(1, (k + z * Math.sqrt(variance)) / n));
      case CLOPPER_PEARSON -> {
        double outside = (1 - confidence) / 2;
        yield successes == 0
            ? new Bounds(0, -Math.expm1(Math.log(outside) / n))
            : new Bounds(
                betaQuantile(k, n - k + 1, outside, -z),
                betaQuantile(k + 1, n - k, 1 - outside, z));
      }
    };
  }

  /** The quantile at {@code level}, whose standard normal quantile is {@code z}. */
  private static double betaQuantile(double a, double b, double level, double z) {
    double sum = a + b;
    if (a > MANY) {
      // Cornish and Fisher, with skewness and kurtosis.
      double deviation = Math.sqrt(a * b / (sum + 1)) / sum;
      double skew = 2 * (b - a) * Math.sqrt(sum + 1) / ((sum + 2) * Math.sqrt(a * b));
      double kurtosis =
          6 * ((a - b) * (a - b) * (sum + 1) - a * b * (sum + 2)) / (a * b * (sum + 2) * (sum + 3));
      double shift =
          z
              + skew * (z * z - 1) / 6
              + kurtosis * z * (z * z - 3) / 24
              - skew * skew * z * (2 * z * z - 5) / 36;
      return a / sum + deviation * shift;
    }
    if (b > 1e5 * a) {
      // -ln(1 - x) (b + (a - 1) / 2) is a gamma variable, up to a relative (a / b)^2.
      double gamma = new GammaDistribution(null, a, 1, 1e-13).inverseCumulativeProbability(level);
      return -Math.expm1(-gamma / (b + (a - 1) / 2));
    }
    return new BetaDistribution(null, a, b, 1e-15 / sum).inverseCumulativeProbability(level);
  }
}
