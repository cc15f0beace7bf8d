package mmgame.internal.exact.scores;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.equations.Flow;
import mmgame.internal.exact.result.ScoreDistribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/**
 * The chance of each score, from the flow through its chain. Under a condition they are shares of
 * the games that meet it. A score of several values stands here as its place among all, from 0.
 *
 * @param trapped the chance that the game never ends, which no game that meets a condition does
 * @param met what the chances were divided by
 */
record ScoreChances<T>(Map<Expression, T> chances, T trapped, T met) {
  static <T> ScoreChances<T> of(ScoreChain chain, Flow<T> flow, Field<T> numbers, boolean isGiven) {
    Map<Expression, T> chances = new LinkedHashMap<>();
    chain
        .scores()
        .forEach(
            (score, endings) ->
                chances.put(
                    score.size() == 1 ? score.get(0) : Numbers.of(chances.size()),
                    endings.stream().map(flow::chance).reduce(numbers::plus).orElseThrow()));
    if (!isGiven) {
      return new ScoreChances<>(chances, flow.trapped(), numbers.of(1));
    }
    T met = chances.values().stream().reduce(numbers.of(0), numbers::plus);
    if (!numbers.isZero(met)) {
      chances.replaceAll((score, chance) -> numbers.over(chance, met));
    }
    return new ScoreChances<>(chances, numbers.of(0), met);
  }

  /** Gives each row of a joint distribution its values as its text, with spaces between. */
  static ScoreDistribution withValues(ScoreDistribution joint, ScoreChain chain) {
    List<List<Expression>> scores = List.copyOf(chain.scores().keySet());
    List<ScoreDistribution.Row> rows = new ArrayList<>();
    for (ScoreDistribution.Row row : joint.rows()) {
      String text =
          scores.get((int) row.score()).stream()
              .map(
                  value ->
                      value
                          .rational()
                          .map(Rational::toString)
                          .orElseGet(() -> "~" + Numbers.toDouble(value)))
              .collect(Collectors.joining(" "));
      rows.add(
          new ScoreDistribution.Row(
              row.score(),
              Optional.of(text),
              row.probability(),
              row.probabilityFraction(),
              row.cumulative(),
              row.atLeast()));
    }
    return new ScoreDistribution(joint.summary(), rows);
  }
}
