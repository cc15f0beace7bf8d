package mmgame.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A curve fitted to a sample. RSS is the sum of squared residuals, under weights that average 1.
 *
 * @param rmse the square root of RSS / n, for n points
 * @param maxResidual the largest residual, unweighted
 * @param r2 NaN if y is constant
 * @param aic n ln(RSS / n) + 2m, for m parameters
 * @param isSure whether the search is sure that no minimum is lower
 * @param warning what the user should know of how it was found
 */
public record Fit(
    Curve curve,
    Sample sample,
    List<Double> estimates,
    List<Double> errors,
    double rmse,
    double maxResidual,
    double r2,
    double aic,
    boolean isSure,
    Optional<String> warning) {
  /** The curve at one value of each predictor. */
  public double at(double... x) {
    double[][] columns =
        Arrays.stream(x).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
    return curve.values(new Sample(columns, new double[1]), estimates)[0];
  }

  /** The curve at each point of the sample. */
  public double[] fitted() {
    return curve.values(sample, estimates);
  }
}
