package mmgame.internal.exact;

import static mmgame.internal.exact.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.symbolic.SymbolicSolver;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Query;
import mmgame.internal.number.Quantity;
import mmgame.internal.number.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas are evaluated from their printed text, and compared with {@code exact}. */
class SymbolicSolverTest {
  private static String text(String game, boolean ofRounds) {
    return Exact.formula(Solving.formula(game, ofRounds ? Measure.ROUNDS : Measure.TIE))
        .formula()
        .text();
  }

  private static Quantity exact(String game, boolean ofRounds) {
    Outcomes<Quantity> outcomes = solve(game).outcomes();
    return ofRounds ? outcomes.rounds() : outcomes.tie();
  }

  @Test
  void theBiasedCoinComesInLowestTerms() {
    assertThat(text("biased I=2", false)).isEqualTo("p*(2 - 2*p + p**2)/(2 - p)**3");
    assertThat(text("biased I=3", false))
        .isEqualTo("p*(6 - 12*p + 10*p**2 - 4*p**3 + p**4)/(2 - p)**5");
    assertThat(text("evolving I=1", false)).isEqualTo("(1 - q)/(1 + q)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "biased I=3",
        "biased I1=7 I2=4",
        "4: coin(2,p)+die(2) vs 5: coin(1,1-p^2)",
        "3 of 2: coin(1,p)",
        "3: coin(1,p/(eaten+1)) vs 3: coin(1,1/(1+p))"
      })
  void aFunctionOfTheChanceEqualsExact(String game) {
    for (boolean ofRounds : new boolean[] {false, true}) {
      for (Rational p : List.of(Rational.of(1, 7), Rational.of(9, 10))) {
        assertThat(Solving.value(text(game, ofRounds), Map.of("p", p)))
            .isEqualTo(Solving.fraction(exact(game + " p=" + p, ofRounds)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"I=3", "I1=5 I2=2", "I=6"})
  void theEvolvingFormulaEqualsExact(String starts) {
    for (boolean ofRounds : new boolean[] {false, true}) {
      double found =
          Solving.value(
                  text("evolving " + starts, ofRounds),
                  Map.of("q", Rational.of(new BigDecimal(Math.exp(-0.7)))))
              .doubleValue();
      assertThat(found)
          .isCloseTo(
              exact("evolving " + starts + " lambda=0.7", ofRounds).doubleValue(),
              withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"game3 d1=2 d2=3", "game2 d=4 d1=1 d2=1", "original", "biased"})
  void theGeneratingFunctionHasTheExactCoefficients(String game) {
    Rational x = Rational.of(1, 1000);
    Rational y = Rational.of(1, 700);
    for (boolean ofRounds : new boolean[] {false, true}) {
      Rational sum = ofRounds ? Rational.ZERO : Rational.ONE;
      for (int m = 1; m <= 12; m++) {
        for (int n = 1; n <= 12; n++) {
          String values = " I1=" + m + " I2=" + n + (game.equals("biased") ? " p=1/3" : "");
          sum =
              sum.plus(
                  Solving.fraction(exact(game + values, ofRounds)).times(x.pow(m)).times(y.pow(n)));
        }
      }
      Rational rest =
          Solving.value(text(game, ofRounds), Map.of("x", x, "y", y, "p", Rational.of(1, 3)))
              .minus(sum);
      assertThat(rest.doubleValue()).isStrictlyBetween(0.0, 1e-38);
    }
  }

  private static SymbolicSolver.Result result(String game) {
    return Exact.formula(Solving.formula(game, Measure.TIE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 of 3: coin(1,p+eaten)",
        "2 of 2: coin(1,p+eaten)",
        "2 of 1: coin(1,1+p^2)",
        "2 of n: coin(1,p)+coin(1,p+2)",
        "2 of 1: coin(1,1+exp(-k))"
      })
  void chancesThatNoValueMakesSoundAreRefused(String game) {
    assertThatThrownBy(() -> result(game)).hasMessageContaining("from 0 to 1 at every state");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "biased I=3|",
        "evolving I=4|",
        "2 of 2: coin(1,p^2*(3-2*p))|",
        "2 of 3: coin(1,p*(eaten+1))|0 < p < 1/3",
        "2 of 2: coin(1,1/w)|1 < w",
        "1: coin(1,2*p) vs 1: coin(1,p*r)|0 < p < 0.5, and 0 < p*r < 1",
        "2 of 2: faces(0: 1-2*w, 1: 1)|w < 0.5",
        "2 of 2: coin(1,2*p^2)|-0.707107 < p < 0.707107",
        "2 of 1: coin(1,p^2-1)|-1.41421 < p < -1 or 1 < p < 1.41421",
      })
  void aNarrowerRangeIsStated(String game, String range) {
    assertThat(result(game).range()).isEqualTo(Optional.ofNullable(range));
  }

  @ParameterizedTest
  @CsvSource({
    "p,p/(2 - p),",
    "p1,p1/(2 - p1),",
    "beta,beta/(2 - beta),beta",
    "pass,pass_/(2 - pass_),pass_"
  })
  void namesThatSympyMayKnowAreListed(String name, String text, String declared) {
    SymbolicSolver.Result formula = result("2 of 1: coin(1," + name + ")");
    assertThat(formula.formula().text()).isEqualTo(text);
    assertThat(formula.namesToDeclare()).isEqualTo(Stream.ofNullable(declared).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 of 2: coin(1,exp(-exp(-k)))",
        "2 of 2: coin(1,k*exp(-k))",
        "2 of 2: coin(1,if(p>0.5,p,0.1))",
        "2: coin(1,p) vs 2: 1d2*coin(1,sqrt(0.5))",
        "2: coin(1,p) vs 2: coin(1,c) with c = sqrt(0.5)"
      })
  void whatIsNoRationalFunctionIsRefused(String game) {
    assertThatThrownBy(() -> result(game)).hasMessageContaining("ratios of polynomials");
  }

  @Test
  void wellKnownFormulasComeOut() {
    Measure win = Measure.win(0);
    assertThat(Exact.formula(Solving.formula("tennis", win)).formula().text())
        .isEqualTo("p**4*(15 - 34*p + 28*p**2 - 8*p**3)/(1 - 2*p + 2*p**2)");
    assertThat(
            Exact.formula(Solving.formula("1: coin(1,p) vs 1: coin(1,r) in turns first wins", win))
                .formula()
                .text())
        .isEqualTo("p/(p + r - p*r)");
    assertThat(text("1: coin(1,p) vs 1: coin(1,r)", false)).isEqualTo("p*r/(p + r - p*r)");
  }

  /** The coefficient of x^m y^n is far above all later ones together, so each is checked. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "I1: coin(1,p) vs I2: coin(2,r)+coin(1)",
        "I1: 1d3 vs I2: coin(2,p) in turns",
        "I1: 1d3 vs I2: coin(2,p) first wins",
        "I1: 1d3 vs I2: coin(2,p) in turns first wins",
        "I1 hits 1d3 vs I2 hits coin(2,p) in turns",
        "I1 hits 2d2 vs I2 hits coin(2,p)",
        "I1: coin(1d2,p)"
      })
  void everyOutcomeHasItsGeneratingFunction(String game) {
    Map<String, Rational> at =
        Map.of(
            "x",
            Rational.of(1, 100_000),
            "y",
            Rational.of(1, 70_000),
            "p",
            Rational.of(1, 3),
            "r",
            Rational.of(1, 5));
    boolean alone = !game.contains("I2");
    for (Measure outcome : Query.ofOutcomes(alone ? 1 : 2).measures()) {
      String text = Exact.formula(Solving.formula(game, outcome)).formula().text();
      Rational rest = Solving.value(text.replaceFirst("^1 \\+ ", ""), at);
      for (int m = 1; m <= 7; m++) {
        for (int n = 1; n <= (alone ? 1 : 7); n++) {
          String values =
              " I1="
                  + m
                  + (alone ? "" : " I2=" + n)
                  + " p=1/3"
                  + (game.contains(",r") ? " r=1/5" : "");
          rest =
              rest.minus(
                  Solving.fraction(solve(game + values).get(outcome))
                      .times(at.get("x").pow(m))
                      .times(at.get("y").pow(alone ? 0 : n)));
        }
      }
      assertThat(rest.doubleValue()).as(text).isBetween(0.0, 1e-36);
    }
  }
}
