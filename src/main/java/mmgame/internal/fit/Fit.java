package mmgame.internal.fit;

import java.util.List;

/**
 * A curve fitted to a sample.
 *
 * @param r2 NaN if y is constant
 * @param aic n ln(RSS / n) + 2m, for n points and m parameters
 */
public record Fit(
    Curve curve,
    Sample sample,
    List<Double> estimates,
    List<Double> errors,
    double rmse,
    double maxResidual,
    double r2,
    double aic) {
  public double at(double x) {
    return curve.at(x, estimates.stream().mapToDouble(Double::doubleValue).toArray()).getValue();
  }
}
