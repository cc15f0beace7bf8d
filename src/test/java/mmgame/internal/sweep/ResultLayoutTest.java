package mmgame.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Point;
import mmgame.internal.table.ResultColumn;
import mmgame.internal.table.Row;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each cell stands under its own column, however many seats the game has. */
class ResultLayoutTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "I1=2 I2=3|i1=2 i2=3 win_a=seat0 win_b=seat1 method=last",
        "3 of 2: coin(1)|win_a=seat0 win_b= shared=crowd method=last",
        "1: coin(1) vs 2: coin(1) vs 3: coin(1)|win_a=seat0 win_b=seat1 win_c=seat2 shared=crowd"
            + " method=last"
      })
  void cellsMatchTheirColumns(String game, String expected) {
    Point point = Catalog.BUILT_IN.select(game).grid().point(0);
    ResultLayout<String> layout =
        new ResultLayout<String>(point.definition())
            .addPerSeat(ResultColumn.WIN_SEAT, (result, seat) -> "seat" + seat)
            .addIfCrowd(ResultColumn.SHARED, result -> "crowd")
            .add(ResultColumn.METHOD, result -> result);
    Row row = layout.row(point, "last");
    assertThat(layout.columns()).hasSize(row.size());
    assertThat(
            IntStream.range(0, row.size())
                .mapToObj(i -> layout.columns().get(i).name() + "=" + row.text(i)))
        .containsExactly(expected.split(" "));
  }
}
