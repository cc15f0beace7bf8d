package mmgame.internal.game.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mmgame.internal.fault.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists and ranges, as they are typed after a game. */
class ValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "original|I|1..4|1 2 3 4",
        "original|I|1..8:3|1 4 7",
        "original|I|5,1..3,2|5 1 2 3",
        "original|I|1e3,10_000|1000 10000",
        "biased I=1|p|0.1..0.3:0.1|0.1 0.2 0.3",
        "biased I=1|p|1/3,0.5,1/2|1/3 0.5",
        "evolving lambda=1|I|2,inf|2 inf"
      })
  void valuesComeExactlyInOrderAndOnce(String game, String name, String typed, String expected) {
    Grid grid = Catalog.BUILT_IN.select(game + " " + name + "=" + typed).grid();
    assertThat(grid.points(0, grid.size()))
        .extracting(point -> point.label().replaceAll(".*\\b" + name + "\\d?=(\\S+).*", "$1"))
        .containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "I=5..1|Write 1..5",
        "I=1:5|two points",
        "I=1-5|two points",
        "I=1..5:0|must be above 0",
        "I=10,000|Write thousands as",
        "I=1..100000,7|limited to 100,000 values",
        "I=1.5|must be a whole number",
        "I=|Expected a number",
        "biased p=0.1..0.9|needs a step, as in 0.1..0.9:0.01",
        "biased p=1..4|needs a step, as in 1..4:1.",
        "biased p=0,5|write a point: p=0.5",
        "biased p=inf|Only a start can be inf"
      })
  void aSlipIsExplained(String text, String advice) {
    assertThatThrownBy(() -> Catalog.BUILT_IN.select(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice);
  }
}
