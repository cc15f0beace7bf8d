package mmgame.internal.game.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mmgame.internal.game.roll.Form;
import mmgame.internal.number.Expression;

/**
 * What is rolled at the end of a game.
 *
 * @param rewards in the order in which they are rolled: any score, any condition, and the measures
 * @param isCost whether A wants the score low
 * @param isLongRun whether the game is looked at after each round, for ever
 */
public record Scoring(List<Reward> rewards, boolean isCost, boolean isLongRun) {
  public static final Scoring NONE = new Scoring(List.of(), false, false);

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

  public Optional<Expression> given() {
    return roll(Reward.GIVEN);
  }

  public List<Reward> measures() {
    return rewards.stream().filter(Reward::isMeasure).toList();
  }

  /** Whether the score must be kept for a later reward. */
  public boolean readsScore() {
    return rewards.stream().anyMatch(reward -> reward.roll().names().contains(Reward.ROLLED_SCORE));
  }

  /** With this score in place of any other. */
  public Scoring withScore(Expression roll, boolean asCost) {
    return of(Optional.of(roll), given(), measures(), asCost);
  }

  /** With a further condition. */
  public Scoring withGiven(Expression test) {
    return of(
        score(),
        Optional.of(given().map(own -> Form.AND.of(own, test)).orElse(test)),
        measures(),
        isCost);
  }

  public Scoring withMeasure(Reward measure) {
    return new Scoring(
        Stream.concat(rewards.stream(), Stream.of(measure)).toList(), isCost, isLongRun);
  }

  public Scoring inTheLongRun() {
    return new Scoring(rewards, isCost, true);
  }

  private Scoring of(
      Optional<Expression> score,
      Optional<Expression> given,
      List<Reward> measures,
      boolean asCost) {
    List<Reward> all = new ArrayList<>();
    score.ifPresent(roll -> all.add(new Reward(Reward.SCORE, roll)));
    given.ifPresent(roll -> all.add(new Reward(Reward.GIVEN, roll)));
    all.addAll(measures);
    return new Scoring(List.copyOf(all), asCost, isLongRun);
  }

  /** With only the rewards whose names pass the test, and the score if they read it. */
  public Scoring only(Predicate<String> wanted) {
    Scoring some =
        new Scoring(
            rewards.stream().filter(reward -> wanted.test(reward.name())).toList(),
            isCost && wanted.test(Reward.SCORE),
            isLongRun);
    return some.readsScore() ? some.withScore(score().orElseThrow(), isCost) : some;
  }

  /** With another roll for each reward. */
  public Scoring map(Function<Reward, Expression> roll) {
    return new Scoring(
        rewards.stream().map(reward -> new Reward(reward.name(), roll.apply(reward))).toList(),
        isCost,
        isLongRun);
  }
}
