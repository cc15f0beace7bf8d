package mmgame.internal.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Irrational expressions whose value is rational, and some that only come close. */
class NormalFormTest {
  private static Expression read(String text) {
    return Expression.read(new Cursor(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(5)/sqrt(5)",
        "sqrt(5)*sqrt(5)/5",
        "sqrt(8)/sqrt(2)/2",
        "sqrt(6)/(sqrt(2)*sqrt(3))",
        "ln(5)/ln(5)",
        "ln(9)/(2*ln(3))",
        "exp(4)/exp(4)",
        "exp(2)*exp(-2)",
        "exp(ln(7))/7",
        "ln(exp(3))/3",
        "8^(1/3)/2",
        "(1+sqrt(2))^2/(3+sqrt(8))",
        "(1-exp(-5))/(1-exp(-5))",
        "2^sqrt(2)/2^sqrt(2)",
        "1-sqrt(1-sqrt(3)/sqrt(3))",
        "min(sqrt(2),2/sqrt(2))/sqrt(2)",
        "sqrt(1000003)*sqrt(1000003)/1000003",
        "ln(1+sqrt(2))/ln(1+sqrt(2))"
      })
  void aHiddenOneHasTheComplementZero(String text) {
    assertThat(read(text).complement().approximate(20)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"sqrt(2)/sqrt(2+1e-60),2.5e-61", "ln(3)/ln(3)-exp(-200),1.383896526736738e-87"})
  void aValueThatIsOnlyNearOneIsNotTakenForIt(String text, BigDecimal complement) {
    assertThat(read(text).complement().approximate(20))
        .isCloseTo(complement, withinPercentage(1e-12));
  }

  @Test
  void aHiddenZeroCannotDivide() {
    assertThatThrownBy(() -> read("(sqrt(8)-2*sqrt(2))/(sqrt(8)-2*sqrt(2))").approximate(20))
        .hasMessage("Division by zero.");
  }

  @Test
  void simplifyingKeepsTheValueOfRandomExpressions() {
    Random random = new Random(1);
    int changed = 0;
    for (int i = 0; i < 100; i++) {
      Expression typed = read(positive(random, 3));
      Expression simple = NormalForm.simplify(typed);
      changed += simple.equals(typed) ? 0 : 1;

      assertThat(simple.approximate(15))
          .as("%s", typed)
          .isCloseTo(typed.approximate(15), withinPercentage(1e-11));
    }
    assertThat(changed).isGreaterThan(5);
  }

  private static String positive(Random random, int depth) {
    if (depth == 0) {
      return List.of("sqrt(2)", "sqrt(8)", "ln(2)", "ln(4)", "exp(1)", "2").get(random.nextInt(6));
    }
    String form =
        List.of("(%s+%s)", "(%s*%s)", "(%s/%s)", "(%s/%s)", "sqrt(%s)", "(%s)^2", "ln(1+%s)")
            .get(random.nextInt(7));
    return form.formatted(positive(random, depth - 1), positive(random, depth - 1));
  }
}
