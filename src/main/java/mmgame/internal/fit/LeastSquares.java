package mmgame.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.FailureException;
import mmgame.internal.number.Decimals;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem.Evaluation;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Pair;

/** Fits by Levenberg-Marquardt from several starts, and accepts only a true, isolated minimum. */
public final class LeastSquares {
  private static final int SCOUTING_POINTS = 200;
  private static final int MAX_EVALUATIONS = 2000;
  private static final double TOLERANCE = 1e-14;

  /** Past this, the scaled Jacobian cannot tell some parameters apart. */
  private static final double MAX_CONDITION = 1e9;

  /** At a minimum, no more of the residuals than this lies along the model's directions. */
  private static final double MAX_OFFSET = 1e-5;

  /** Stands for a value that is undefined, so that the optimizer steps back. */
  private static final double FAR = 1e100;

  private final Curve curve;
  private final Cancellation cancellation;

  public LeastSquares(Curve curve, Cancellation cancellation) {
    this.curve = curve;
    this.cancellation = cancellation;
  }

  public Fit fit(Sample sample) {
    int size = curve.parameters().size();
    if (sample.size() <= size || sample.distinctX() < size) {
      throw new BadInputException(
          "Too few points: "
              + curve.name()
              + " has "
              + size
              + " parameters, so it needs "
              + (size + 1)
              + " points at "
              + size
              + " or more different x. There are "
              + sample.size()
              + ", at "
              + sample.distinctX()
              + ".");
    }
    Sample thinned = sample.thinned(SCOUTING_POINTS);
    Evaluation best =
        curve.guesses(thinned).stream()
            .flatMap(
                guess ->
                    descend(thinned, guess.stream().mapToDouble(Double::doubleValue).toArray())
                        .stream())
            .sorted(Comparator.comparingDouble(Evaluation::getCost))
            .limit(3)
            .flatMap(scouted -> descend(sample, scouted.getPoint().toArray()).stream())
            .min(Comparator.comparingDouble(Evaluation::getCost))
            .orElseThrow(
                () -> failure("no start led to a minimum, or the curve is undefined at some x"));
    return summarize(sample, best);
  }

  private Optional<Evaluation> descend(Sample sample, double[] start) {
    try {
      Evaluation found =
          new LevenbergMarquardtOptimizer()
              .withCostRelativeTolerance(TOLERANCE)
              .withParameterRelativeTolerance(TOLERANCE)
              .optimize(
                  new LeastSquaresBuilder()
                      .start(start)
                      .target(sample.ys())
                      .model(point -> model(sample, point.toArray()))
                      .maxEvaluations(MAX_EVALUATIONS)
                      .maxIterations(MAX_EVALUATIONS)
                      .build());
      return found.getCost() < FAR / 2 ? Optional.of(found) : Optional.empty();
    } catch (MathIllegalStateException e) {
      return Optional.empty();
    }
  }

  private Pair<RealVector, RealMatrix> model(Sample sample, double[] parameters) {
    double[] values = new double[sample.size()];
    double[][] jacobian = new double[sample.size()][];
    for (int i = 0; i < values.length; i++) {
      cancellation.check();
      DerivativeStructure value = curve.at(sample.x(i), parameters);
      double[] all = value.getAllDerivatives();
      boolean defined = Arrays.stream(all).allMatch(Double::isFinite);
      values[i] = defined ? all[0] : FAR;
      jacobian[i] =
          defined ? Arrays.copyOfRange(all, 1, all.length) : new double[parameters.length];
    }
    return new Pair<>(
        new ArrayRealVector(values, false), new Array2DRowRealMatrix(jacobian, false));
  }

  private Fit summarize(Sample sample, Evaluation best) {
    RealMatrix jacobian = best.getJacobian().copy();
    int points = sample.size();
    int size = jacobian.getColumnDimension();
    double[] norms =
        IntStream.range(0, size).mapToDouble(j -> jacobian.getColumnVector(j).getNorm()).toArray();
    for (int j = 0; j < size; j++) {
      jacobian.setColumnVector(
          j, jacobian.getColumnVector(j).mapDivide(Math.max(norms[j], Double.MIN_NORMAL)));
    }
    SingularValueDecomposition svd = new SingularValueDecomposition(jacobian);
    if (!(svd.getConditionNumber() < MAX_CONDITION)) {
      throw failure(
          "these points do not determine its parameters, which trade off or run to a limit"
              + where(best));
    }
    RealVector residuals = best.getResiduals();
    double noise = 1e-13 * new ArrayRealVector(sample.ys()).getNorm();
    if (svd.getUT().operate(residuals).getNorm() > MAX_OFFSET * residuals.getNorm() + noise) {
      throw failure("its parameters were running to a limit when the search stalled" + where(best));
    }
    double rss = residuals.dotProduct(residuals);
    RealMatrix covariance = svd.getCovariance(0);
    double total = StatUtils.populationVariance(sample.ys()) * points;
    return new Fit(
        curve,
        sample,
        Arrays.stream(best.getPoint().toArray()).boxed().toList(),
        IntStream.range(0, size)
            .mapToObj(j -> Math.sqrt(covariance.getEntry(j, j) * rss / (points - size)) / norms[j])
            .toList(),
        Math.sqrt(rss / points),
        residuals.getLInfNorm(),
        total > 0 ? 1 - rss / total : Double.NaN,
        points * Math.log(rss / points) + 2 * size);
  }

  private String where(Evaluation best) {
    return IntStream.range(0, curve.parameters().size())
        .mapToObj(
            j ->
                curve.parameters().get(j)
                    + "="
                    + Decimals.text(
                        BigDecimal.valueOf(best.getPoint().getEntry(j)).round(new MathContext(2))))
        .collect(Collectors.joining(" ", " (at ", ")"));
  }

  private FailureException failure(String reason) {
    return new FailureException(
        "The fit of " + curve.name() + " did not converge: " + reason + ".");
  }
}
