package mmgame.internal.store.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mmgame.internal.Reference;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Point;
import org.junit.jupiter.api.Test;

class DurationsTest {
  @Test
  void wrongChanceOfLosingIsNotConfirmed() {
    Point point = Reference.point("player with r = d6 loses if r = 1 wins if r = 6");
    ResultKind.Identity result = new ResultKind.Identity(1, point, 0, 0);
    DurationDistribution right = Durations.KIND.solve(point, true, new Cancellation());
    DurationDistribution.Row first = right.rows().get(0);
    DurationDistribution.Row changed =
        new DurationDistribution.Row(
            first.round(),
            first.probability(),
            first.tie(),
            first.wins(),
            first.shared(),
            0.2,
            first.cumulative());
    DurationDistribution wrong =
        new DurationDistribution(
            List.of(changed),
            right.mean(),
            right.variance(),
            right.quantiles(),
            right.tail(),
            right.unfinished(),
            right.error());

    assertThat(Durations.KIND.confirms(result, right, new Cancellation())).isTrue();
    assertThat(Durations.KIND.confirms(result, wrong, new Cancellation())).isFalse();
  }
}
