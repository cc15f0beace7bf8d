package mmgame.internal.game.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/**
 * A game with its running totals taken out of its state. A tally is a remembered name that only
 * rewards read, with constant factors, and whose roll is itself plus or minus other terms. Each
 * move then pays for those terms at once, and the total need not be kept. The round is treated
 * alike.
 *
 * @param rest the game in which a tally's roll gives only what is added to it, and a reward's roll
 *     only what the tallies have not paid
 * @param factors for each tally, what one unit of it adds to each reward
 */
public record Tallies(Game rest, Map<Binding, List<Expression>> factors) {
  /** The tally that stands for the round. No roll can spell it. */
  public static final Binding ROUNDS = new Binding(Binding.TABLE, "(rounds)");

  /** The game as it is, with all its totals in its state. */
  public static Tallies none(Game game) {
    return new Tallies(game, Map.of());
  }

  public static Tallies takenOut(Game game) {
    if (game.rules().scoring().isEmpty()) {
      return none(game);
    }
    Reads reads = new Reads(game);
    Tallies tallies = none(game);
    if (game.rules().scoring().isLongRun()) {
      game.sites().forEach(site -> refuseInTheLongRun(site, reads));
      return tallies;
    }
    for (Site site : game.sites()) {
      if (site.role() == Site.Role.FIRST_VALUE && reads.onlyGrows(reads.target(site))) {
        tallies = tallies.without(reads.target(site));
      }
    }
    return tallies.withoutRound();
  }

  private static void refuseInTheLongRun(Site site, Reads reads) {
    if (site.role() == Site.Role.NAME
        && !site.roll().equals(new Expression.Name(site.name()))
        && site.roll().names().contains(site.name())
        && reads.onlyGrows(reads.target(site))) {
      throw new BadInputException(
          "With 'forever' the running total "
              + site.name()
              + " has no limit. Measure what one round adds to it, or write 'for 100 rounds' in"
              + " place of 'forever'.");
    }
  }

  /** Takes a value out, if it has a constant factor in every reward. */
  private Tallies without(Binding value) {
    List<Optional<Expression>> found = factorsOf(value);
    if (found.contains(Optional.empty())) {
      return this;
    }
    Game smaller =
        rest.withNames(
            seat ->
                rest.names(seat).stream()
                    .map(
                        named ->
                            Binding.of(rest, named.name(), seat).equals(value)
                                ? new Named(
                                    named.name(),
                                    Reads.without(named.roll(), named.name()),
                                    named.from())
                                : named)
                    .toList());
    return paying(smaller, value, value, found);
  }

  /**
   * Takes the round out of each reward in which it has a constant factor. It stays in the state if
   * any other roll reads it.
   */
  private Tallies withoutRound() {
    Binding round = new Binding(Binding.TABLE, Variable.ROUND);
    List<Optional<Expression>> found = factorsOf(round);
    List<Expression> rolls = rest.rules().scoring().rolls();
    if (IntStream.range(0, rolls.size())
        .noneMatch(
            i -> found.get(i).isPresent() && rolls.get(i).names().contains(Variable.ROUND))) {
      return this;
    }
    List<Named> shared = new ArrayList<>(rest.rules().shared());
    shared.add(new Named(ROUNDS.name(), Expression.Constant.ONE, Optional.of(Numbers.ZERO)));
    return paying(
        rest.withNames(seat -> seat == Binding.TABLE ? shared : rest.names(seat)),
        round,
        ROUNDS,
        found);
  }

  /**
   * For each reward, the constant by which it multiplies a value, if that is all it does with it.
   */
  private List<Optional<Expression>> factorsOf(Binding value) {
    Reads reads = new Reads(rest);
    List<Optional<Expression>> found = new ArrayList<>();
    Scoring scoring = rest.rules().scoring();
    for (Reward reward : scoring.rewards()) {
      Expression roll = reward.roll();
      // A condition is not added up, and a score that is read later must be whole at the end.
      boolean addsUp =
          reward.isMeasure() || (reward.name().equals(Reward.SCORE) && !scoring.readsScore());
      Optional<Expression> sum = Optional.of(Numbers.ZERO);
      for (String name : reads.spellings(roll, Binding.TABLE, value)) {
        sum =
            sum.filter(any -> addsUp)
                .flatMap(
                    a -> reads.factor(roll, name).map(b -> Numbers.apply(Operator.PLUS, a, b)));
      }
      found.add(sum);
    }
    return found;
  }

  /** Lets a tally pay for a value, in the rewards that have a factor for it. */
  private Tallies paying(
      Game game, Binding value, Binding tally, List<Optional<Expression>> found) {
    Scoring scoring = game.rules().scoring();
    Scoring unpaid =
        scoring.map(
            reward ->
                found.get(scoring.rewards().indexOf(reward)).isEmpty()
                    ? reward.roll()
                    : new Reads(game)
                        .spellings(reward.roll(), Binding.TABLE, value).stream()
                            .reduce(reward.roll(), Reads::without, (a, b) -> b));
    Map<Binding, List<Expression>> all = new LinkedHashMap<>(factors);
    all.put(tally, found.stream().map(factor -> factor.orElse(Numbers.ZERO)).toList());
    return new Tallies(game.withScoring(unpaid), all);
  }
}
