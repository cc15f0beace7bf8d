package mmgame.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYChart;

/** Axes must say what is drawn. */
class ChartsTest {
  private static XYChart logY(double least) {
    Trace trace =
        new Trace("", Trace.Mark.LINE, List.of(new Trace.Dot(1, least), new Trace.Dot(2, 1)));
    return (XYChart) Charts.of(Figure.xy("", "x", "tie", List.of(trace)).withLogAxes(false, true));
  }

  @Test
  void aLogAxisKeepsTheLibrarysLogLabels() {
    assertThat(logY(1e-4).getStyler().isYAxisLogarithmic()).isTrue();
    assertThat(logY(1e-4).getStyler().getyAxisTickLabelsFormattingFunction()).isNull();
  }

  @Test
  void veryManyDecadesAreDrawnAsLogarithms() {
    XYChart chart = logY(1e-200);
    assertThat(chart.getStyler().isYAxisLogarithmic()).isFalse();
    assertThat(chart.getYAxisTitle()).isEqualTo("log10 of tie");
    assertThat(chart.getSeriesMap().get(" ").getYData()).containsExactly(-200, 0);
  }
}
