package mmgame.internal.fit;

/** Values for all parameters, and how well they fit. Its arrays are not to be changed. */
final class Candidate {
  private final double[] parameters;
  private final double[] residuals;
  private final double cost;

  Candidate(double[] parameters, double[] residuals) {
    this.parameters = parameters;
    this.residuals = residuals;
    double norm = Vectors.norm(residuals);
    this.cost =
        Double.isFinite(norm + Vectors.largest(parameters)) ? norm : Double.POSITIVE_INFINITY;
  }

  double[] parameters() {
    return parameters;
  }

  /** Weighted and scaled, as {@link VariableProjection} says. */
  double[] residuals() {
    return residuals;
  }

  /** The Euclidean norm of the residuals; infinite if the formula is undefined at some point. */
  double cost() {
    return cost;
  }

  boolean isDefined() {
    return Double.isFinite(cost);
  }

  /** The one with the lower cost, or this if they are equal. */
  Candidate orBetter(Candidate other) {
    return other.cost < cost ? other : this;
  }
}
