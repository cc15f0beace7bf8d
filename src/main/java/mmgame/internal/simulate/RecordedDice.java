package mmgame.internal.simulate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.number.Expression;
import mmgame.internal.simulate.random.RandomStream;

/** Dice that count their rolls, can be stopped, and keep the first faces that they showed. */
final class RecordedDice implements Roller.Source {
  private static final int MAX_SHOWN = 100;
  private static final int MAX_REMEMBERED = 100_000;

  private final Cancellation cancellation;
  private final Map<Expression, Double> chances = new HashMap<>();
  private final List<Object> shown = new ArrayList<>();
  private RandomStream random = new RandomStream(1, 1);
  private long rolled;

  RecordedDice(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** Starts afresh, on this stream. */
  RecordedDice use(RandomStream stream) {
    random = stream;
    rolled = 0;
    shown.clear();
    return this;
  }

  long rolled() {
    return rolled;
  }

  /** The faces since it started afresh, as in "H T 4". */
  String faces() {
    return shown.stream()
        .map(Object::toString)
        .collect(Collectors.joining(" ", "", rolled > shown.size() ? " ..." : ""));
  }

  @Override
  public double uniform() {
    return random.uniform();
  }

  @Override
  public long below(long bound) {
    return random.below(bound);
  }

  @Override
  public double chance(Expression value) {
    return chances.size() < MAX_REMEMBERED
        ? chances.computeIfAbsent(value, Roller::nearest)
        : Roller.nearest(value);
  }

  @Override
  public void counts() {
    cancellation.check();
    if (++rolled > WholeGameSampler.MAX_WORK / 20) {
      throw new LimitException(
          "This game is past the limit of 10 million dice, when they are rolled one by one.");
    }
  }

  @Override
  public void shows(Object face) {
    counts();
    if (shown.size() < MAX_SHOWN) {
      shown.add(face);
    }
  }
}
