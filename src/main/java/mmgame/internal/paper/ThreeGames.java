package mmgame.internal.paper;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mmgame.internal.plot.Figure;
import mmgame.internal.plot.Trace;
import mmgame.internal.table.Brief;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;

/** The parts on Games 1, 2 and 3. */
final class ThreeGames {
  private static final String TIE = "probability of a tie";
  private static final String START = "sweets at the start, I";

  /** Table 1 as it is printed: for each game, fraction and decimal at I = 1, 2, 3. */
  private static final List<List<String>> TABLE_1 =
      List.of(
          List.of("1/3", "0.3333", "5/27", "0.1851", "11/81", "0.1358"),
          List.of("3/7", "0.4285", "61/343", "0.1778", "1759/16807", "0.1046"),
          List.of("3/5", "0.6000", "113/375", "0.3013", "22361/84375", "0.2650"));

  /** The games with equal mean bites that the paper compares. */
  private static final List<String> BITES = List.of("d=5", "d=5 d1=2 d2=3", "d1=2 d2=3");

  private static final List<String> NAMES = List.of("Game 1 (5)", "Game 2 (5,2,3)", "Game 3 (2,3)");

  private ThreeGames() {}

  static void table1(Section section) {
    section.begin("Table 1", "The tie in the three games when every head eats one sweet.");
    List<Trace> traces = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (int game = 1; game <= 3; game++) {
      Data ties = section.run("table1-game" + game, "exact game" + game + " I=1..10");
      traces.add(ties.line("Game " + game, "i1"));
      for (int start = 1; start <= 3; start++) {
        Data row = ties.at("i1", start);
        List<String> printed = TABLE_1.get(game - 1).subList(2 * start - 2, 2 * start);
        Claim decimal = Claim.ofDecimal("", printed.get(1), row.number("tie"));
        String fraction = row.text("tie_fraction");
        section.claims.add(
            Claim.of(
                    "Table 1: Game " + game + ", I=" + start,
                    String.join(" = ", printed),
                    fraction + " = " + decimal.ours(),
                    decimal.agrees() && fraction.equals(printed.get(0)))
                .noting(decimal.remark()));
        rows.add(Row.of("Game " + game, (long) start, fraction, row.number("tie")));
      }
    }
    section.show(
        "table1",
        Table.of(
            List.of(
                Column.text("game"),
                Column.number("i"),
                Column.text("tie_fraction"),
                Column.number("tie")),
            rows));
    section.figures.put(
        "table1", Figure.xy("Ties in the three games, with bites of 1", START, TIE, traces));
  }

  static void starts(Section section) {
    section.begin(
        "The tie against the start",
        "With one coin the tie only falls as the start grows. With several it can jump up, because"
            + " some starts are finished by more of the bites than their neighbours are.");
    List<Data> games =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    section.run(
                        "starts-game" + (i + 1),
                        "exact game" + (i + 1) + " I=1..30 " + BITES.get(i)))
            .toList();
    section.figures.put(
        "starts",
        Figure.xy(
            "The tie against the start",
            START,
            TIE,
            IntStream.range(0, 3).mapToObj(i -> games.get(i).line(NAMES.get(i), "i1")).toList()));
    for (int i = 0; i < 3; i++) {
      List<Long> rises = games.get(i).rises("i1");
      section.claims.add(
          Claim.of(
              NAMES.get(i) + ": the tie against I, up to 30",
              i < 2 ? "never rises" : "jumps up",
              inWords(rises),
              rises.isEmpty() == (i < 2)));
    }
    section.claims.add(
        Claim.ofDecimal(
            "Game 3 (2,3): the tie at I=5", "0.262", games.get(2).at("i1", 5).number("tie")));
    section.claims.add(
        Claim.ofDecimal(
            "Game 3 (2,3): the tie at I=6", "0.285", games.get(2).at("i1", 6).number("tie")));

    otherBites(section);
    threeCoins(section);
    scaling(section, games.get(0));
  }

  private static void otherBites(Section section) {
    Data others = section.run("starts-other-bites", "exact game3 I=1..30 d1=1..6 d2=1..6");
    List<Data> pairs =
        others.by("d1").entrySet().stream()
            .flatMap(
                first -> first.getValue().by("d2").tailMap(first.getKey(), false).values().stream())
            .filter(pair -> pair.number("d1") != 2 || pair.number("d2") != 3)
            .toList();
    long jumping = pairs.stream().filter(pair -> !pair.rises("i1").isEmpty()).count();
    section.claims.add(
        Claim.of(
            "Game 3 jumps for other bites too",
            "it does",
            jumping + " of the " + pairs.size() + " other pairs with d1 < d2 <= 6 jump",
            jumping > 0));
  }

  private static void threeCoins(Section section) {
    String threeCoins = "I1: coin(3)+coin(5)+coin(10) vs I2: coin(3)+coin(5)+coin(10) I=1..30";
    Data exact = section.run("three-coins", "exact " + threeCoins);
    Data simulated =
        section.run(
            "three-coins-simulated", "simulate " + threeCoins + " --trials " + section.trials());
    section.figures.put(
        "three-coins",
        Figure.xy(
            "Three coins, with bites 3, 5 and 10",
            START,
            TIE,
            List.of(
                exact.line("exact", "i1"),
                simulated.trace("simulated", "i1", Trace.Mark.POINTS, false))));
    section.claims.add(
        Claim.of(
            "Three coins (3,5,10): the tie against I",
            "jumps up",
            inWords(exact.rises("i1")),
            !exact.rises("i1").isEmpty()));
  }

  private static void scaling(Section section, Data game1) {
    Data original = section.run("exact original I=1..6");
    long equal =
        IntStream.rangeClosed(1, 6)
            .filter(
                start ->
                    original
                        .at("i1", start)
                        .text("tie_fraction")
                        .equals(game1.at("i1", 5 * start).text("tie_fraction")))
            .count();
    section.claims.add(
        Claim.of(
            "Game 1 at dI is the original game at I",
            "equal",
            "equal at " + equal + " of 6 starts, for d=5",
            equal == 6));
  }

  private static String inWords(List<Long> rises) {
    return rises.isEmpty()
        ? "never rises"
        : "rises at I=" + rises.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  static void outcomes(Section section) {
    section.begin(
        "Who wins",
        "Each hand eats 2.5 sweets a round on average, yet in Game 2 the two players' chances"
            + " differ. The bars are simulated, as in the paper; the verdicts use exact"
            + " fractions.");
    List<Data> simulated = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      String game = "game" + (i + 1) + " I=2,20 " + BITES.get(i);
      Data exact = section.run("outcomes-game" + (i + 1), "exact " + game);
      simulated.add(
          section.run(
              "outcomes-game" + (i + 1) + "-simulated",
              "simulate " + game + " --trials " + section.trials()));
      boolean expected = i != 1;
      Collection<Data> starts = exact.by("i1").values();
      section.claims.add(
          Claim.of(
              NAMES.get(i) + ": the wins of A and B",
              expected ? "symmetric" : "asymmetric",
              starts.stream()
                  .map(
                      row ->
                          "I="
                              + row.text("i1")
                              + ": "
                              + Brief.number(row.number("win_a"))
                              + " and "
                              + Brief.number(row.number("win_b")))
                  .collect(Collectors.joining("; ")),
              starts.stream()
                  .allMatch(
                      row ->
                          row.text("win_a_fraction").equals(row.text("win_b_fraction"))
                              == expected)));
    }
    List<String> columns = List.of("win_a", "win_b", "tie");
    for (int start : new int[] {2, 20}) {
      List<Trace> traces =
          IntStream.range(0, 3)
              .mapToObj(
                  i ->
                      new Trace(
                          NAMES.get(i),
                          Trace.Mark.POINTS,
                          IntStream.range(0, 3)
                              .mapToObj(
                                  j ->
                                      new Trace.Dot(
                                          j,
                                          simulated.get(i).at("i1", start).number(columns.get(j))))
                              .toList()))
              .toList();
      section.figures.put(
          "outcomes-" + start,
          new Figure(
              Figure.Kind.BARS,
              "Outcomes at I = " + start,
              "outcome",
              "share of games",
              false,
              false,
              traces,
              List.of("A wins", "B wins", "tie"),
              ""));
    }
  }

  static void verify(Section section) {
    String starts = section.quick ? " I1=1..20 I2=1..20" : " I1=1..100 I2=1..100";
    String bites = section.quick ? "=1..4" : "=1..20";
    section.begin(
        "Recurrence against formula",
        "Every case of the three grids is solved by both methods, and the fractions are compared"
            + " exactly.");
    List<Row> rows = new ArrayList<>();
    for (String game : List.of("game1 d", "game2 d d1 d2", "game3 d1 d2")) {
      String name = game.substring(0, 5);
      Data verdict =
          section.run(
              "verify " + name + starts + game.substring(5).replaceAll("(d\\d?)", "$1" + bites));
      long cases = (long) verdict.number("cases");
      long mismatches = (long) verdict.number("mismatches");
      section.mismatches += mismatches;
      rows.add(Row.of(name, cases, mismatches));
      section.claims.add(
          Claim.of(
              "Game "
                  + name.charAt(4)
                  + ": recurrence and formula"
                  + (section.quick ? ", on a smaller grid" : ""),
              "identical",
              Brief.count(mismatches, "mismatch") + " in " + Brief.count(cases, "case"),
              mismatches == 0));
    }
    section.show(
        "verify",
        Table.of(
            List.of(Column.text("game"), Column.number("cases"), Column.number("mismatches")),
            rows));
  }
}
