package mmgame.internal.fit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;

/** The named curves, and the reading of what the user asks to fit. */
public final class Curves {
  public static final List<Curve> NAMED =
      List.of(
          new Curve("gompertz", "L*exp(-h*exp(-lambda0*x))"),
          new Curve("logistic", "L/(1+exp(-k*(x-x0)))"),
          new Curve("richards", "L/(1+exp(-k*(x-x0)))^(1/nu)"),
          new Curve("weibull", "L*(1-exp(-(x/scale)^shape))"),
          new Curve("power", "c*x^exponent"));

  private Curves() {}

  /** Refuses a text that is neither a curve's name, nor all, nor a formula. */
  public static void check(String text) {
    if (named(text).isEmpty()) {
      Curve.read(text);
    }
  }

  /**
   * The curves that this text names, or the formula that it is.
   *
   * @param variables for each predictor, the names that a formula may call it
   */
  public static List<Curve> of(String text, List<List<String>> variables) {
    Optional<List<Curve>> named = named(text);
    if (named.isPresent() && variables.size() > 1) {
      throw new BadInputException(
          "The named curves have one predictor. Give --x one column, or type a formula, as in a*"
              + variables.get(0).get(0)
              + " + b*"
              + variables.get(1).get(0)
              + ".");
    }
    return named.orElseGet(() -> List.of(new Curve(text.strip(), text, variables)));
  }

  private static Optional<List<Curve>> named(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (!word.matches("\\w+")) {
      return Optional.empty();
    }
    if (word.equals("all")) {
      return Optional.of(NAMED);
    }
    List<String> names = NAMED.stream().map(Curve::name).toList();
    if (!names.contains(word)) {
      throw new BadInputException(
          Spelling.unknown("curve", word, names)
              + " There is also all, or a formula such as a + b*x.");
    }
    return Optional.of(List.of(NAMED.get(names.indexOf(word))));
  }
}
