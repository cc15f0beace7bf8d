package mmgame.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mmgame.internal.fit.Correlation;
import mmgame.internal.plot.Figure;
import mmgame.internal.plot.Trace;
import mmgame.internal.table.Brief;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** The parts on biased and on evolving coins. */
final class OtherCoins {
  static final String TIE = "probability of a tie";
  static final String RATE = "rate λ";
  static final String RATES = " lambda=0.1..5:0.1";

  private OtherCoins() {}

  static void biased(Section section) {
    section.begin("Biased coins", "Both players toss a coin that shows heads with chance p.");
    Data ties = section.run("biased", "exact biased I=1,2,5,10,50,100 p=0..1:0.1");
    Map<Double, Data> byStart = ties.by("i1");
    section.figures.put(
        "biased", Figure.xy("Biased coins", "chance of heads, p", TIE, lines(byStart, "p")));
    long rising = byStart.values().stream().filter(Data::alwaysRises).count();
    section.claims.add(
        Claim.of(
            "Biased coins: the tie against p",
            "rises",
            "rises at every step for " + rising + " of " + byStart.size() + " starts",
            rising == byStart.size()));
    long steepest =
        byStart.values().stream()
            .map(row -> row.numbers("tie"))
            .filter(
                tie ->
                    IntStream.range(1, tie.length - 1)
                        .allMatch(
                            i -> tie[i] - tie[i - 1] < tie[tie.length - 1] - tie[tie.length - 2]))
            .count();
    section.claims.add(
        Claim.of(
            "Biased coins: where the rise is steepest",
            "p >= 0.9",
            "from 0.9 to 1 for " + steepest + " of " + byStart.size() + " starts",
            steepest == byStart.size()));
    Collection<Data> inner = ties.where("p", p -> p > 0 && p < 1).by("p").values();
    long falling = inner.stream().filter(row -> row.rises("i1").isEmpty()).count();
    section.claims.add(
        Claim.of(
            "Biased coins: the tie against I",
            "falls",
            "falls for " + falling + " of " + inner.size() + " chances between 0 and 1",
            falling == inner.size()));
  }

  private static List<Trace> lines(Map<Double, Data> byStart, String x) {
    return byStart.values().stream().map(rows -> rows.line("I=" + rows.text("i1"), x)).toList();
  }

  static void convergence(Section section) {
    section.begin(
        "Monte Carlo convergence",
        "Estimates of the tie in the evolving game, with the paper's 99% Wald band, as the trials"
            + " grow. The paper's text does not name the values in its figure, so λ = 0.5, 2 and I"
            + " = 10, 100 are our choice.");
    String game = "evolving I=10,100 lambda=0.5,2";
    String trials =
        "10,20,50,100,200,500,1000,2000" + (section.quick ? "" : ",5000,1e4,2e4,5e4,1e5");
    Data exact = section.run("exact " + game);
    Data runs =
        section.run("convergence", "simulate " + game + " --trials " + trials + " --interval wald");
    int covered = 0;
    double widest = 0;
    for (Data byRate : runs.by("lambda").values()) {
      for (Data run : byRate.by("i1").values()) {
        double tie =
            exact.at("lambda", run.number("lambda")).at("i1", run.number("i1")).number("tie");
        Data last = run.by("trials").lastEntry().getValue();
        covered += last.number("tie_low") <= tie && tie <= last.number("tie_high") ? 1 : 0;
        widest = Math.max(widest, last.number("tie_high") - last.number("tie_low"));
        Trace level =
            new Trace(
                "exact",
                Trace.Mark.LINE,
                List.of(new Trace.Dot(10, tie), new Trace.Dot(last.number("trials"), tie)));
        section.figures.put(
            "convergence-lambda" + run.text("lambda") + "-I" + run.text("i1"),
            Figure.xy(
                    "Convergence at λ = " + run.text("lambda") + ", I = " + run.text("i1"),
                    "trials",
                    TIE,
                    List.of(
                        run.trace("estimate, 99% band", "trials", Trace.Mark.LINE, true), level))
                .withLogAxes(true, false));
      }
    }
    section.claims.add(
        Claim.of(
                "The 99% band at 100,000 trials",
                "negligible",
                "at most "
                    + Brief.number(widest)
                    + " wide; it holds the exact tie in "
                    + covered
                    + " of 4 games",
                widest < 0.01)
            .noting("We read negligible as under 0.01.")
            .onlyAtFullSize(section.quick));
  }

  /** The greatest start of the evolving grid. */
  static int mostSweets(Section section) {
    return section.quick ? 20 : 400;
  }

  static Data simulatedGrid(Section section) {
    return section.run(
        "evolving-simulated",
        "simulate evolving I=1.." + mostSweets(section) + RATES + " --trials " + section.trials());
  }

  static Data exactGrid(Section section) {
    return section.run("evolving-exact", "exact evolving I=1.." + mostSweets(section) + RATES);
  }

  static void evolving(Section section) {
    section.begin(
        "The evolving game",
        "The chance of heads is 1 - exp(-λ(eaten + 1)). The figure is simulated, as in the paper."
            + " The verdicts use the same grid solved without sampling, and the table gives both.");
    Data simulated = simulatedGrid(section);
    Data exact = exactGrid(section);
    section.figures.put(
        "evolving",
        Figure.xy(
            "The evolving game, simulated for each start",
            RATE,
            TIE,
            lines(simulated.by("i1"), "lambda")));
    long rising = exact.by("i1").values().stream().filter(Data::alwaysRises).count();
    section.claims.add(
        Claim.of(
            "Evolving game: the tie against lambda",
            "rises",
            "rises at every step for " + rising + " of " + mostSweets(section) + " starts",
            rising == mostSweets(section)));
    double spread =
        exact.where("i1", start -> start >= 3).by("lambda").values().stream()
            .map(rows -> Arrays.stream(rows.numbers("tie")).summaryStatistics())
            .mapToDouble(ties -> ties.getMax() - ties.getMin())
            .max()
            .orElseThrow();
    section.claims.add(
        Claim.of(
                "Evolving game: the curves for I >= 3",
                "nearly coincide",
                "at most " + Brief.number(spread) + " apart",
                spread < 0.05)
            .noting("We read nearly as within 0.05."));
    List<Row> rows = new ArrayList<>();
    for (List<String> printed :
        List.of(List.of("lambda", "lambda", "0.9251"), List.of("I", "i1", "-0.0006"))) {
      ToDoubleFunction<Data> pearson =
          grid -> Correlation.of(grid.numbers(printed.get(1)), grid.numbers("tie")).pearson();
      rows.add(
          Row.of(printed.get(0), pearson.applyAsDouble(simulated), pearson.applyAsDouble(exact)));
      section.claims.add(
          Claim.ofDecimal(
                  "Pearson: the tie and " + printed.get(0),
                  printed.get(2),
                  pearson.applyAsDouble(exact))
              .noting("Simulated: " + Brief.number(pearson.applyAsDouble(simulated)) + ".")
              .onlyAtFullSize(section.quick));
    }
    section.show(
        "pearson",
        Table.of(
            List.of(Column.text("against"), Column.number("simulated"), Column.number("exact")),
            rows));
  }
}
