package mmgame.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import mmgame.internal.game.query.Measure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The LaTeX form of formulas. */
class FormulaLatexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "biased I=2|\\frac{p (2 - 2 p + p^{2})}{(2 - p)^{3}}",
        "evolving I=1|\\frac{(1 - q)}{(1 + q)}",
        "1: coin(1,p) vs 1: coin(1,1)|p",
        "1: coin(1,p1) vs 1: coin(1,1)|\\mathit{p1}",
        "1: coin(1,p1*p2) vs 1: coin(1,1)|p_{1} p_{2}",
        "1: coin(1,lambda) vs 1: coin(1,1)|\\lambda",
        "1: coin(1,my_p) vs 1: coin(1,1)|\\mathit{my\\_p}"
      })
  void theTieIsTypeset(String game, String latex) {
    assertThat(Exact.formula(Solving.formula(game, Measure.TIE)).formula().latex())
        .isEqualTo(latex);
  }
}
