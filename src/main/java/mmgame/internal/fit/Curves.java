package mmgame.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The named curves. Each finds starting values from a straight line through transformed data. */
public final class Curves {
  public static final List<Curve> NAMED =
      List.of(
          new Curve(
              "gompertz",
              "L*exp(-h*exp(-lambda0*x))",
              sample ->
                  saturating(
                      sample,
                      x -> x,
                      y -> -Math.log(-Math.log(y)),
                      (at, slope) -> List.of(Math.exp(-at), slope))),
          new Curve(
              "logistic",
              "L/(1+exp(-k*(x-x0)))",
              sample ->
                  saturating(
                      sample, x -> x, Curves::logit, (at, slope) -> List.of(slope, -at / slope))),
          new Curve("richards", "L/(1+exp(-k*(x-x0)))^(1/nu)", Curves::richards),
          new Curve(
              "weibull",
              "L*(1-exp(-(x/scale)^shape))",
              sample ->
                  saturating(
                      sample,
                      Math::log,
                      y -> Math.log(-Math.log1p(-y)),
                      (at, slope) -> List.of(Math.exp(-at / slope), slope))),
          new Curve("power", "c*x^exponent", Curves::power));

  private static final List<Double> CEILINGS = List.of(1.001, 1.05, 1.3, 2.5);
  private static final int RANDOM_GUESSES = 60;

  private Curves() {}

  /** The curve of this name, or the formula that this text is. */
  public static Curve of(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (!word.matches("\\w+")) {
      int size =
          (int)
              Expression.read(new Cursor(text)).names().stream()
                  .filter(name -> !name.equals("x"))
                  .count();
      return new Curve(text.strip(), text, sample -> scattered(sample, size));
    }
    List<String> names = NAMED.stream().map(Curve::name).toList();
    if (!names.contains(word)) {
      throw new BadInputException(
          Spelling.unknown("curve", word, names)
              + " There is also all, or a formula such as a + b*x.");
    }
    return NAMED.get(names.indexOf(word));
  }

  private static double logit(double y) {
    return Math.log(y / (1 - y));
  }

  private static List<List<Double>> richards(Sample sample) {
    return Stream.of(0.2, 1.0, 4.0)
        .flatMap(
            nu ->
                saturating(
                    sample,
                    x -> x,
                    y -> logit(Math.pow(y, nu)),
                    (at, slope) -> List.of(slope, -at / slope, nu))
                    .stream())
        .toList();
  }

  private static List<List<Double>> power(Sample sample) {
    double top = sample.extremeY();
    SimpleRegression line = line(sample, Math::log, y -> Math.log(y / top));
    return List.of(
        List.of(top * Math.exp(line.getIntercept()), line.getSlope()), List.of(top, 1.0));
  }

  /** For some ceilings L: L, and then what the line through (f(x), g(y / L)) says. */
  private static List<List<Double>> saturating(
      Sample sample,
      DoubleUnaryOperator f,
      DoubleUnaryOperator g,
      BiFunction<Double, Double, List<Double>> rest) {
    List<List<Double>> guesses = new ArrayList<>();
    for (double ceiling : CEILINGS) {
      double top = ceiling * sample.extremeY();
      SimpleRegression line = line(sample, f, y -> g.applyAsDouble(y / top));
      guesses.add(
          Stream.concat(Stream.of(top), rest.apply(line.getIntercept(), line.getSlope()).stream())
              .toList());
    }
    return guesses;
  }

  private static SimpleRegression line(
      Sample sample, DoubleUnaryOperator f, DoubleUnaryOperator g) {
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < sample.size(); i++) {
      double x = f.applyAsDouble(sample.x(i));
      double y = g.applyAsDouble(sample.y(i));
      if (Double.isFinite(x) && Double.isFinite(y)) {
        line.addData(x, y);
      }
    }
    return line;
  }

  /** For a typed formula: all ones, and then seeded draws at the scales that the data has. */
  private static List<List<Double>> scattered(Sample sample, int size) {
    double span = sample.mostX() - sample.leastX();
    double[] scales = {
      1, sample.extremeY(), span, 3 / span, (sample.mostX() + sample.leastX()) / 2
    };
    SplittableRandom random = new SplittableRandom(1);
    List<List<Double>> guesses = new ArrayList<>(List.of(Collections.nCopies(size, 1.0)));
    for (int i = 0; i < RANDOM_GUESSES; i++) {
      guesses.add(
          Stream.generate(
                  () ->
                      scales[random.nextInt(scales.length)]
                          * Math.exp(random.nextDouble(-1, 1))
                          * (random.nextInt(4) == 0 ? -1 : 1))
              .limit(size)
              .toList());
    }
    return guesses;
  }
}
