package mmgame.internal.game.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mmgame.internal.fault.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Choosing a game, and giving values to its parameters. */
class SelectionTest {
  @ParameterizedTest
  @CsvSource({
    "I=3,I1=3 I2=3",
    "original I2=4 I1=3,I1=3 I2=4",
    "biased p=0.3 I=2,I1=2 I2=2 p=0.3",
    "game3 I=5 d2=3 d1=2,I1=5 I2=5 d1=2 d2=3"
  })
  void valuesReachTheirParametersInAnyOrder(String text, String label) {
    assertThat(Catalog.BUILT_IN.select(text).singlePoint("play").label()).isEqualTo(label);
  }

  @Test
  void theTextOfTheValuesReadsBackAsTheSameGrid() {
    Selection typed = Catalog.BUILT_IN.select("biased p=1/3,0.5..0.7:0.1 I=1..8:3");
    Grid restored = Catalog.BUILT_IN.select("biased " + typed.valuesText()).grid();
    assertThat(restored.points(0, restored.size()))
        .hasSize(12)
        .isEqualTo(typed.grid().points(0, 12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "biassed I=3|biased",
        "I=3 I1=4|I1 is set twice",
        "evolving I=3 lamda=1|lambda",
        "original|Add, say, I=5",
        "I=1..2|play takes one value of I"
      })
  void aSlipIsExplained(String text, String advice) {
    assertThatThrownBy(() -> Catalog.BUILT_IN.select(text).singlePoint("play"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice);
  }
}
