package mmgame.internal.paper;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;
import mmgame.internal.plot.Figure;
import mmgame.internal.plot.Trace;
import mmgame.internal.table.Brief;
import mmgame.internal.table.Row;

/** The part on the questions that the paper's conclusion leaves open. */
final class OpenProblems {
  private static final int CURVE_POINTS = 50;

  private OpenProblems() {}

  static void run(Section section) {
    section.begin(
        "The paper's open problems",
        "The paper ends with five questions. These answers are derived in docs/mathematics.md,"
            + " which also says what is proved and what is only checked.");
    morePlayers(section);
    moreCoins(section);
    length(section);
    tiedLength(section);
    winnersSweets(section);
    evolving(section);
    section.find(
        "Other coins",
        "A chance may be any function of the sweets that are left or eaten.",
        "With the chance p/(eaten + 1) and two sweets each, the tie is "
            + formula(section, "2 of 2: coin(1,p/(eaten+1))")
            + ".");
  }

  private static String formula(Section section, String game) {
    return section.run("formula " + game).text("formula");
  }

  /** The value of a formula for large starts, at the start n. */
  private static double at(String formula, double n) {
    Rational pi = Rational.of(BigDecimal.valueOf(Math.PI));
    Map<String, Rational> values = Map.of("n", Rational.of(BigDecimal.valueOf(n)), "pi", pi);
    return Expression.read(new Cursor(formula)).bind(values).approximate(15).doubleValue();
  }

  /** A formula from the start 1 up, for a log axis. */
  private static Trace line(String formula, double largest, DoubleUnaryOperator value) {
    DoubleStream starts =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> Math.pow(largest, (double) i / CURVE_POINTS));
    return Trace.of(formula, Trace.Mark.LINE, starts, value);
  }

  private static void morePlayers(Section section) {
    List<Trace> traces = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    String starts =
        " I=1,2,5,10,20,50,100,200,500" + (section.quick ? "" : ",1000,2000,5000,10000");
    for (String game :
        List.of("2 of I: coin(1)", "3 of I: coin(1)", "4 of I: coin(1)", "2 of I: faces(1,3)")) {
      String formula = formula(section, game + " --asymptotic");
      Data exact = section.run("exact " + game + starts + " --decimal");
      Data last = exact.by("i").lastEntry().getValue();
      traces.add(exact.trace(game, "i", Trace.Mark.POINTS, false));
      double largest = last.number("i");
      traces.add(line(formula, largest, n -> at(formula, n)));
      double tie = last.number("tie");
      rows.add(Row.of(game, formula, (long) largest, tie, tie / at(formula, largest)));
    }
    section.find(
        "More players",
        "The tie of P equal players falls like n^(-(P-1)/2) in the start n. For the original game"
            + " it is close to "
            + rows.get(0).text(1)
            + ".",
        "That holds for any fixed hand. Bites that keep step, such as 1 and 3, add a factor that"
            + " the usual normal approximation misses.");
    String title = "Exact ties (points), and their formulas for large starts";
    Figure figure = Figure.xy(title, "sweets at the start, n", Section.TIE, traces);
    section.figures.put("large-starts", figure.withLogAxes(true, true));
    section.show("large-starts", rows, "game", "formula", "n", "exact_tie", "ratio");
  }

  private static void moreCoins(Section section) {
    section.find(
        "More coins",
        "With any bites and chances, the tie is a rational function of the chances.",
        "With two sweets each, and coins of 1 and 2 sweets with the chances p1 and p2, it is "
            + formula(section, "2 of 2: coin(1,p1)+coin(2,p2)")
            + ".");
  }

  private static void length(Section section) {
    section.run("exact original I=1..40");
    Data guess =
        section.run(
            "guess select i1, rounds_fraction from original where kind = 'exact' and i1 = i2 and i1"
                + " <= 40");
    section.find(
        "The length",
        "From a large start n, the original game lasts about "
            + formula(section, "original --of rounds --asymptotic")
            + " rounds.",
        "The mean lengths have the generating function "
            + formula(section, "original --of rounds")
            + ". For equal starts they seem to obey "
            + guess.text("recurrence")
            + " = 0.");
  }

  private static Data given(Section section, String name, String question) {
    String starts = " I=1..10,15,20,30,50" + (section.quick ? "" : ",75,100,150,200,300,500");
    return section.run(name, "exact original " + question + starts + " --decimal");
  }

  private static void tiedLength(Section section) {
    Data tied = given(section, "tied-length", "given tie");
    Data last = tied.by("i1").lastEntry().getValue();
    double start = last.number("i1");
    section.find(
        "A tied game",
        "A tied game lasts about 2I - 3/4 rounds, which is longer than the mean game.",
        "At I = %d it lasts %s rounds on average, against %s for all games."
            .formatted(
                (long) start,
                Brief.number(last.number("rounds")),
                Brief.number(
                    section
                        .run("exact original I=" + (long) start + " --decimal")
                        .number("rounds"))));
    curve(
        section,
        "tied-length",
        "The mean length of a tied game",
        "rounds",
        tied.points("i1", "rounds"),
        "2I - 3/4",
        n -> 2 * n - 0.75);
  }

  private static void winnersSweets(Section section) {
    Data won = given(section, "winners-sweets", "measuring a.left given win_a");
    Data last = won.by("i1").lastEntry().getValue();
    section.find(
        "What the winner has left",
        "The winner has about sqrt(2I/π) sweets left.",
        "At I = %d she has %s on average, and the formula gives %s."
            .formatted(
                (long) last.number("i1"),
                Brief.number(last.number("a_left")),
                Brief.number(Math.sqrt(2 * last.number("i1") / Math.PI))));
    curve(
        section,
        "winners-sweets",
        "What the winner has left",
        "sweets",
        won.points("i1", "a_left"),
        "sqrt(2I/π)",
        n -> Math.sqrt(2 * n / Math.PI));
  }

  /** Draws exact means against the start, with their formula for large starts. */
  private static void curve(
      Section section,
      String name,
      String title,
      String unit,
      Trace exact,
      String formula,
      DoubleUnaryOperator value) {
    Trace line = line(formula, exact.dots().get(exact.dots().size() - 1).x(), value);
    section.figures.put(
        name,
        Figure.xy(title, "sweets at the start, I", unit, List.of(exact, line))
            .withLogAxes(true, true));
  }

  private static void evolving(Section section) {
    double limit = section.run("exact evolving I=inf lambda=1").number("tie");
    double early = section.run("exact evolving I=5 lambda=1").number("tie");
    section.find(
        "The evolving game",
        "With q = exp(-λ), the tie falls with I to 1 - 2q + 2q³ - 2q⁶ + 2q¹⁰ - ...",
        "It is never more than 2q^(I+1)/(1 - q) above that, so the start hardly matters: at λ = 1"
            + " the tie is "
            + Brief.number(early)
            + " for I = 5, and "
            + Brief.number(limit)
            + " in the limit.");
  }
}
