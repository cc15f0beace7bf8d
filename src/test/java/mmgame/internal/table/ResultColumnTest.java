package mmgame.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stored games must stay definable, so the set of reserved names may not grow unnoticed. */
class ResultColumnTest {
  private static final String RESERVED =
      "kind|tie|ties|shared|unfinished|rounds|error|method|reused|trials|seed|tie_low|tie_high|confidence|interval_method|sampler"
          + "|exact_tie|round_number|probability|cumulative|mean|variance|median|q(05|25|75|95|99)|tail|wins?_[a-z]|.*_fraction";

  @Test
  void aColumnIsReservedOnlyIfReleasesHaveReservedIt() {
    for (ResultColumn column : ResultColumn.values()) {
      for (String name : List.of(column.label(), column.label("a"), column.label("z"))) {
        assertThat(ResultColumn.reserves(name)).as(name).isEqualTo(name.matches(RESERVED));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "p_fraction,true",
    "fraction,false",
    "win,false",
    "win_1,false",
    "q50,false",
    "tie2,false"
  })
  void aNameThatResemblesAColumn(String name, boolean reserved) {
    assertThat(ResultColumn.reserves(name)).isEqualTo(reserved);
  }
}
