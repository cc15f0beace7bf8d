package mmgame.internal.exact.symbolic;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.RationalReconstruction;
import cc.redberry.rings.linear.LinearSolver;
import cc.redberry.rings.poly.MachineArithmetic;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.IntegerArithmetic;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.number.Rational;

/**
 * Guesses a linear recurrence with polynomial coefficients, with as few unknowns as it can. It
 * looks for a null vector modulo a prime, lifts that to fractions, and checks it exactly, also on
 * terms that the search never saw. See "Recurrences" in docs/mathematics.md.
 */
public final class RecurrenceSearch {
  public static final int LEAST_TERMS = 8;
  public static final int MAX_TERMS = 2000;

  private static final int MAX_SEARCHED = 450;
  private static final int LOW_ORDER = 15;
  private static final int MAX_ORDER = 40;
  private static final int FEW_UNKNOWNS = 50;
  private static final int MAX_UNKNOWNS = 300;
  private static final int MAX_PRIMES = 400;
  private static final int LEAST_HELD_BACK = 4;

  private final long first;
  private final List<Rational> terms;
  private final int used;
  private final Cancellation cancellation;
  private final List<Residues> residues = new ArrayList<>();

  /** A recurrence, and the least n from which it holds for all the terms. */
  public record Guess(GuessedRecurrence recurrence, long validFrom) {}

  /** The terms that the search uses, modulo a prime. */
  @SuppressWarnings("ArrayRecordComponent") // Residues are never compared.
  private record Residues(long prime, long[] terms) {}

  /** The terms are a(first), a(first + 1) and so on. */
  public RecurrenceSearch(long first, List<Rational> terms, Cancellation cancellation) {
    this.first = first;
    this.terms = terms;
    this.used = Math.min(MAX_SEARCHED, terms.size() - Math.max(LEAST_HELD_BACK, terms.size() / 16));
    this.cancellation = cancellation;
  }

  /** How many terms the search sees. The others are held back. */
  public int termsUsed() {
    return used;
  }

  /** The highest order that is tried. */
  public int highestOrder() {
    return Math.min(MAX_ORDER, (used - 2) / 2);
  }

  /** The highest degree that is tried at an order: there must be more equations than unknowns. */
  public int highestDegree(int order) {
    return Math.min(MAX_UNKNOWNS, used - order - 1) / (order + 1) - 1;
  }

  /**
   * Small sizes come first, and then the lower orders, which are easier to use even with a few more
   * unknowns.
   */
  public Optional<Guess> find() {
    return smallest(MAX_ORDER, FEW_UNKNOWNS)
        .or(() -> smallest(LOW_ORDER, MAX_UNKNOWNS))
        .or(() -> smallest(MAX_ORDER, MAX_UNKNOWNS));
  }

  /** The recurrence with the fewest unknowns within these bounds. */
  private Optional<Guess> smallest(int mostOrder, int mostUnknowns) {
    Optional<Guess> best = Optional.empty();
    int allowed = mostUnknowns;
    for (int order = 0; order <= Math.min(mostOrder, highestOrder()); order++) {
      Optional<Guess> found =
          ofOrder(order, Math.min(highestDegree(order), allowed / (order + 1) - 1));
      if (found.isPresent()) {
        best = found;
        allowed = (order + 1) * (found.get().recurrence.degree() + 1) - 1;
      }
    }
    return best;
  }

  /**
   * The lowest degree that passes. A recurrence of any lower degree is also a null vector at the
   * highest.
   */
  private Optional<Guess> ofOrder(int order, int highest) {
    if (highest < 0 || nullVector(order, highest, 0).isEmpty()) {
      return Optional.empty();
    }
    return IntStream.rangeClosed(0, highest)
        .boxed()
        .flatMap(degree -> lifted(order, degree).flatMap(this::checked).stream())
        .findFirst();
  }

  /**
   * The first equation that is used. Early terms may break the rule, so up to a third are passed
   * over.
   */
  private int firstEquation(int order, int degree) {
    int equations = used - order;
    return Math.min(equations / 3, equations - (order + 1) * (degree + 1) - 1);
  }

  /** The unknown at power (order + 1) + j is the coefficient of n^power in p_j. */
  private Optional<long[]> nullVector(int order, int degree, int primeNumber) {
    Residues known = residues(primeNumber);
    int from = firstEquation(order, degree);
    long[][] rows = new long[used - order - from][(order + 1) * (degree + 1)];
    for (int i = 0; i < rows.length; i++) {
      long n = Math.floorMod(first + from + i, known.prime);
      for (int column = 0; column < rows[i].length; column++) {
        rows[i][column] =
            column <= order
                ? known.terms[from + i + column]
                : rows[i][column - order - 1] * n % known.prime;
      }
    }
    cancellation.check();
    return firstDependence(rows, new IntegersZp64(known.prime));
  }

  /**
   * The factors by which the fewest first columns add to 0, the last factor being 1. It overwrites
   * the rows.
   */
  private static Optional<long[]> firstDependence(long[][] rows, IntegersZp64 field) {
    if (LinearSolver.rowEchelonForm(
            field, rows, null, /* reduce= */ false, /* breakOnUnderDetermined= */ true)
        == 0) {
      return Optional.empty();
    }
    int last =
        IntStream.range(0, rows.length).filter(i -> rows[i][i] == 0).findFirst().orElseThrow();
    long[] vector = new long[last + 1];
    vector[last] = 1;
    for (int row = last - 1; row >= 0; row--) {
      long sum = 0;
      for (int i = row + 1; i <= last; i++) {
        sum = field.subtract(sum, field.multiply(rows[row][i], vector[i]));
      }
      vector[row] = field.divide(sum, rows[row][row]);
    }
    return Optional.of(vector);
  }

  /** The terms modulo one of the primes that divide no denominator. */
  private Residues residues(int primeNumber) {
    BigInteger prime =
        BigInteger.valueOf(residues.isEmpty() ? 1L << 30 : residues.get(residues.size() - 1).prime);
    while (residues.size() <= primeNumber) {
      cancellation.check();
      prime = prime.nextProbablePrime();
      modulo(prime).ifPresent(residues::add);
    }
    return residues.get(primeNumber);
  }

  /** Nothing if the prime divides a denominator. */
  private Optional<Residues> modulo(BigInteger prime) {
    long p = prime.longValue();
    long[] values = new long[used];
    for (int i = 0; i < used; i++) {
      long bottom = terms.get(i).denominator().mod(prime).longValue();
      if (bottom == 0) {
        return Optional.empty();
      }
      long top = terms.get(i).numerator().mod(prime).longValue();
      values[i] = top * MachineArithmetic.modInverse(bottom, p) % p;
    }
    return Optional.of(new Residues(p, values));
  }

  /**
   * Joins the null vectors of more and more primes by the Chinese remainder theorem, until their
   * fractions stay the same.
   */
  private Optional<GuessedRecurrence> lifted(int order, int degree) {
    BigInteger modulus = BigInteger.ONE;
    BigInteger[] joined = {};
    Optional<List<Rational>> before = Optional.empty();
    for (int number = 0; number < MAX_PRIMES; number++) {
      Optional<long[]> found = nullVector(order, degree, number);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      long[] vector = found.get();
      // An unlucky prime gives a vector that is too short.
      if (vector.length > joined.length) {
        joined = IntegerArithmetic.zeros(vector.length);
        modulus = BigInteger.ONE;
      }
      if (vector.length == joined.length) {
        BigInteger prime = BigInteger.valueOf(residues(number).prime);
        BigInteger inverse = modulus.modInverse(prime);
        for (int i = 0; i < vector.length; i++) {
          BigInteger missing = BigInteger.valueOf(vector[i]).subtract(joined[i]);
          joined[i] = joined[i].add(missing.multiply(inverse).mod(prime).multiply(modulus));
        }
        modulus = modulus.multiply(prime);
        Optional<List<Rational>> fractions = fractions(joined, modulus);
        if (fractions.isPresent() && fractions.equals(before)) {
          return Optional.of(whole(fractions.get(), order));
        }
        before = fractions;
      }
    }
    throw new LimitException(
        "There seems to be a recurrence of order "
            + order
            + " and degree "
            + degree
            + ", but its coefficients are past the limit of 1,800 digits.");
  }

  private static Optional<List<Rational>> fractions(BigInteger[] residues, BigInteger modulus) {
    List<Rational> fractions = new ArrayList<>();
    for (BigInteger residue : residues) {
      cc.redberry.rings.bigint.BigInteger[] found =
          RationalReconstruction.reconstructFarey(
              Polynomials.toRings(residue), Polynomials.toRings(modulus));
      if (found == null) {
        return Optional.empty();
      }
      fractions.add(Rational.of(Polynomials.fromRings(found[0]), Polynomials.fromRings(found[1])));
    }
    return Optional.of(fractions);
  }

  private static GuessedRecurrence whole(List<Rational> vector, int order) {
    Rational scale = Rational.ONE;
    for (Rational entry : vector) {
      scale = scale.times(Rational.of(entry.times(scale).denominator()));
    }
    List<BigInteger> all =
        new ArrayList<>(vector.stream().map(scale::times).map(Rational::numerator).toList());
    all.addAll(Collections.nCopies(Math.floorMod(-all.size(), order + 1), BigInteger.ZERO));
    List<List<BigInteger>> coefficients = new ArrayList<>();
    for (int j = 0; j <= order; j++) {
      coefficients.add(
          IntStream.iterate(j, i -> i < all.size(), i -> i + order + 1)
              .mapToObj(all::get)
              .toList());
    }
    return new GuessedRecurrence(coefficients);
  }

  /** The guess, if it holds exactly from the search's first equation up to the last term. */
  private Optional<Guess> checked(GuessedRecurrence recurrence) {
    int order = recurrence.order();
    // Without its last coefficient, it would say nothing of the last term.
    if (recurrence.coefficients().get(order).stream()
        .allMatch(coefficient -> coefficient.signum() == 0)) {
      return Optional.empty();
    }
    int from = terms.size() - order;
    while (from > 0 && recurrence.holds(first + from - 1, terms.subList(from - 1, from + order))) {
      cancellation.check();
      from--;
    }
    return from <= firstEquation(order, recurrence.degree())
        ? Optional.of(new Guess(recurrence, first + from))
        : Optional.empty();
  }
}
