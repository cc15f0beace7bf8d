package mmgame;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import mmgame.internal.exact.choice.Advice;
import mmgame.internal.game.value.Pool;

/**
 * A point at which a player chooses, and her best option there. Numbers and pools are written as in
 * a roll.
 */
public final class Decision {
  private final Advice advice;
  private final String player;

  Decision(Advice advice, String player) {
    this.advice = advice;
    this.player = player;
  }

  /** Who chooses: {@code a} for the first seat. */
  public String player() {
    return player;
  }

  /** What she knows, by names such as {@code a.left}. */
  public Map<String, String> known() {
    Map<String, String> known = new LinkedHashMap<>();
    advice.known().forEach((name, value) -> known.put(name, Pool.text(value)));
    return Collections.unmodifiableMap(known);
  }

  /** The name that is chosen. */
  public String choice() {
    return advice.name();
  }

  /** The best option; of equally good ones, the first. */
  public String best() {
    return Pool.text(advice.best().option());
  }

  /** What the best option is worth, as in the column {@code value} of {@code strategy}. */
  public double value() {
    return advice.best().value();
  }

  /**
   * What each option would lose of that value. It is NaN for one that gives up a sure win or a sure
   * end.
   */
  public Map<String, Double> costs() {
    Map<String, Double> costs = new LinkedHashMap<>();
    advice.options().forEach(worth -> costs.put(Pool.text(worth.option()), worth.cost()));
    return Collections.unmodifiableMap(costs);
  }
}
