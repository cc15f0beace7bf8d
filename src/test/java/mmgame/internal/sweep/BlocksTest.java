package mmgame.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Point;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cutting a grid into blocks. */
class BlocksTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 7, 8, 100})
  void blocksCoverTheGridInOrderAndNeverMixHands(int most) {
    Grid grid = Catalog.BUILT_IN.select("biased I=1..7 p=0.1,0.2,0.3").grid();
    Blocks blocks = new Blocks(grid, most);
    List<Point> all = new ArrayList<>();
    for (long block = 0; block < blocks.count(); block++) {
      List<Point> points = blocks.points(block);
      assertThat(points).hasSizeBetween(1, most);
      assertThat(points.stream().map(point -> point.byName().get("p")).distinct()).hasSize(1);
      all.addAll(points);
    }
    assertThat(all).isEqualTo(grid.points(0, grid.size()));
  }
}
