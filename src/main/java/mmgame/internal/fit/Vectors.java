package mmgame.internal.fit;

/** Arithmetic on arrays of doubles. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The Euclidean length, even if the squares overflow or underflow. NaN if an entry is. */
  static double norm(double[] a) {
    double squares = dot(a, a);
    if (squares > 1e-280 && squares < 1e280) {
      return Math.sqrt(squares);
    }
    double largest = largest(a);
    if (largest == 0) {
      return 0;
    }
    double sum = 0;
    for (double value : a) {
      sum += (value / largest) * (value / largest);
    }
    return largest * Math.sqrt(sum);
  }

  /** The largest absolute value. */
  static double largest(double[] a) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  static double least(double[] a) {
    double least = a[0];
    for (double value : a) {
      least = value < least ? value : least;
    }
    return least;
  }

  static double most(double[] a) {
    double most = a[0];
    for (double value : a) {
      most = value > most ? value : most;
    }
    return most;
  }

  static double range(double[] a) {
    return most(a) - least(a);
  }

  /** Adds a multiple of b to a. */
  static void add(double[] a, double multiple, double[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] += multiple * b[i];
    }
  }

  static void divide(double[] a, double divisor) {
    for (int i = 0; i < a.length; i++) {
      a[i] /= divisor;
    }
  }
}
