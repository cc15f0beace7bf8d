package mmgame.internal.game.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The points of a grid: their values, their order and their bounds. */
class GridTest {
  private static Grid grid(String text) {
    return Catalog.BUILT_IN.select(text).grid();
  }

  private static List<String> labels(List<Point> points) {
    return points.stream().map(Point::label).toList();
  }

  @Test
  void theStartsVaryFastest() {
    Grid grid = grid("biased I=1..2 p=0.1,0.2");
    assertThat(labels(grid.points(0, grid.size())))
        .containsExactly(
            "I1=1 I2=1 p=0.1", "I1=2 I2=2 p=0.1", "I1=1 I2=1 p=0.2", "I1=2 I2=2 p=0.2");
    assertThat(grid.pointsPerHand()).isEqualTo(2);
  }

  @Test
  void theCornersHoldTheLeastAndGreatestValues() {
    assertThat(labels(grid("biased I=1..9 p=0.5,0.9,0.1,0.3").corners()))
        .containsExactlyInAnyOrder(
            "I1=1 I2=1 p=0.1", "I1=9 I2=9 p=0.1", "I1=1 I2=1 p=0.9", "I1=9 I2=9 p=0.9");
  }

  @ParameterizedTest
  @CsvSource({"I=1,true", "I=7,true", "I=2,false", "I=10,false", "I1=1 I2=4,false"})
  void aGridContainsOnlyItsOwnPoints(String point, boolean contained) {
    assertThat(grid("I=1..8:3").contains(grid(point).point(0))).isEqualTo(contained);
  }

  @Test
  void aGridIsLimitedToAHundredMillionPoints() {
    assertThat(grid("I1=1..1e4 I2=1..1e4").size()).isEqualTo(100_000_000);
    assertThatThrownBy(() -> grid("I1=1..1e4 I2=1..10001"))
        .hasMessageContaining("a sweep is limited");
  }
}
