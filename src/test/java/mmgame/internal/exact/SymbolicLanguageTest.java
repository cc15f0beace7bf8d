package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Formulas for every form and rule, against the numeric solvers at a point. */
class SymbolicLanguageTest {
  /** Every form, with an unset chance inside it. */
  private static final List<String> ROLLS =
      List.of(
          "coin(1,p)",
          "coin(1d2,r)",
          "coin(coin(2,p),r)",
          "coin(1,p)+coin(2,r)",
          "coin(2,p/(eaten+1))",
          "coin(1,if(left=1,p,r))",
          "coin(1,p*1d2/2)",
          "faces(0:p,1..2:r,coin(3,p))",
          "faces(0:1,1d2..3:p*left)",
          "times(left,coin(1,p))",
          "times(coin(2,r),1d2)",
          "highest(1,times(2,coin(1d2,p)))",
          "lowest(1,highest(2,times(3,coin(2,r))))",
          "beats(times(2,coin(1d3,p)),2d2)",
          "explode(coin(1,p))",
          "explode(faces(0:1,1:r,2:p),1)",
          "hold(2,coin(1d2,p))",
          "map(coin(2,p),0:coin(1,r))",
          "if(coin(1,p),1,coin(2,r))",
          "abs(coin(2,p)-1d2)",
          "(coin(2,p)>coin(1,r))",
          "floor(times(3,coin(1,p))/2)",
          "max(2*coin(1,p)-1,-eaten)",
          "-coin(-1,r)",
          "min(coin(3,p),2*coin(1,r))",
          "coin(1,p*eaten)+coin(1,r)");

  private static final Map<String, Rational> POINT =
      Map.of("p", Rational.of(2, 7), "r", Rational.of(4, 11));

  static List<String> games() {
    Random random = new Random(15);

    List<String> games = new ArrayList<>();
    ROLLS.forEach(
        roll ->
            games.add(
                "3: "
                    + roll
                    + " vs 2: "
                    + ROLLS.get(random.nextInt(ROLLS.size()))
                    + List.of("", " in turns", " first wins", " for 2 rounds")
                        .get(random.nextInt(4))));

    games.addAll(
        List.of(
            "2: highest(1,x)-lowest(1,x) with x=times(2,coin(2,p)) vs 2: coin(1,r)",
            "2: w vs 2: 1-w+v in turns sharing w=coin(1,p), v=coin(w,r)",
            "3 hits coin(1d2,p) vs 2 hits coin(1,r) in turns",
            "2: -x vs 3: x sharing x=faces(-1:p,0:1,1:r)",
            "2: coin(1,p/round_number) vs 2: coin(1,r) for 3 rounds",
            "2: if(left=1,0,coin(1d2,p)) vs 2: if(left=1,0,coin(1d2,r))",
            "2 of 2: coin(1,p) vs 1: coin(1,r)"));
    return games;
  }

  @ParameterizedTest
  @MethodSource("games")
  void everyOutcomeEqualsExact(String game) {
    String values =
        Catalog.BUILT_IN.select(game).unset().stream()
            .map(parameter -> " " + parameter.name() + "=" + POINT.get(parameter.name()))
            .collect(Collectors.joining());
    Solution exact = Solving.solve(game + values);
    for (Measure outcome : Query.ofOutcomes(exact.values().wins().size()).measures()) {
      if (exact.get(outcome).equals(Quantity.INFINITY)) {
        assertThatThrownBy(() -> Exact.formula(Solving.formula(game, outcome)))
            .hasMessageContaining("may never end");
      } else {
        assertThat(
                Solving.longValue(
                    Exact.formula(Solving.formula(game, outcome)).formula().text(), POINT))
            .as(outcome.column())
            .isEqualTo(Solving.fraction(exact.get(outcome)));
      }
    }
  }
}
