package mmgame.internal.game.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import mmgame.internal.number.Expression;

/**
 * What a game pays at its end.
 *
 * @param rewards the score comes first, if there is one
 * @param isCost whether A wants the score low
 */
public record Scoring(List<Reward> rewards, boolean isCost) {
  public static final Scoring NONE = new Scoring(List.of(), false);

  public boolean isEmpty() {
    return rewards.isEmpty();
  }

  public List<String> names() {
    return rewards.stream().map(Reward::name).toList();
  }

  public List<Expression> rolls() {
    return rewards.stream().map(Reward::roll).toList();
  }

  public Optional<Expression> roll(String name) {
    return rewards.stream()
        .filter(reward -> reward.name().equals(name))
        .map(Reward::roll)
        .findAny();
  }

  public Optional<Expression> score() {
    return roll(Reward.SCORE);
  }

  /** With this score in place of any other. */
  public Scoring withScore(Expression roll, boolean asCost) {
    List<Reward> all = new ArrayList<>(List.of(new Reward(Reward.SCORE, roll)));
    all.addAll(only(name -> !name.equals(Reward.SCORE)).rewards);
    return new Scoring(all, asCost);
  }

  /** With only the rewards whose names pass the test. */
  public Scoring only(Predicate<String> wanted) {
    return new Scoring(
        rewards.stream().filter(reward -> wanted.test(reward.name())).toList(),
        isCost && wanted.test(Reward.SCORE));
  }

  /** With another roll for each reward. */
  public Scoring map(Function<Reward, Expression> roll) {
    return new Scoring(
        rewards.stream().map(reward -> new Reward(reward.name(), roll.apply(reward))).toList(),
        isCost);
  }
}
