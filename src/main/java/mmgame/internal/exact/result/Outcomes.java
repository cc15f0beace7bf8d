package mmgame.internal.exact.result;

import java.util.List;
import java.util.function.Function;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Ending;

/**
 * The chances of a race's outcomes, and its mean length.
 *
 * @param wins for each seat, the chance that one given player of it wins
 */
public record Outcomes<T>(T tie, List<T> wins, T shared, T unfinished, T rounds) {
  public static <T> Outcomes<T> of(Measured<T> all) {
    return new Outcomes<>(
        all.get(Measure.TIE),
        all.wins(),
        all.get(Measure.SHARED),
        all.get(Measure.UNFINISHED),
        all.get(Measure.ROUNDS));
  }

  public Measured<T> measured() {
    return Query.ofOutcomes(wins.size())
        .answer(
            measure ->
                switch (measure.ending()) {
                  case Ending.NONE -> rounds;
                  case Ending.TIE -> tie;
                  case Ending.SHARED -> shared;
                  case Ending.UNFINISHED -> unfinished;
                  default -> wins.get(Ending.winner(measure.ending()));
                });
  }

  public <R> Outcomes<R> map(Function<T, R> function) {
    return of(measured().map(function));
  }

  public List<T> all() {
    return measured().values();
  }

  public Outcomes<T> withRounds(T other) {
    return new Outcomes<>(tie, wins, shared, unfinished, other);
  }

  public Outcomes<T> withWins(List<T> others) {
    return new Outcomes<>(tie, others, shared, unfinished, rounds);
  }
}
