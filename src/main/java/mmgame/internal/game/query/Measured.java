package mmgame.internal.game.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import mmgame.internal.game.rules.Ending;

/** A value for each measure of a query. */
public record Measured<T>(Query query, List<T> values) {
  public T get(Measure measure) {
    return values.get(query.measures().indexOf(measure));
  }

  /** Nothing if the measure was not asked for. */
  public Optional<T> find(Measure measure) {
    return query.asks(measure) ? Optional.of(get(measure)) : Optional.empty();
  }

  /** The win of each seat. */
  public List<T> wins() {
    return query.measures().stream()
        .filter(measure -> Ending.winner(measure.ending()) >= 0)
        .map(this::get)
        .toList();
  }

  public <R> Measured<R> map(Function<T, R> function) {
    List<R> mapped = new ArrayList<>(values.size());
    for (int i = 0; i < values.size(); i++) {
      // Equal players have equal wins, and the function may be costly.
      boolean repeats = i > 0 && values.get(i).equals(values.get(i - 1));
      mapped.add(repeats ? mapped.get(i - 1) : function.apply(values.get(i)));
    }
    return new Measured<>(query, mapped);
  }

  public <R> Measured<R> mapEach(BiFunction<Measure, T, R> function) {
    List<R> mapped = new ArrayList<>(values.size());
    query
        .measures()
        .forEach(measure -> mapped.add(function.apply(measure, values.get(mapped.size()))));
    return new Measured<>(query, mapped);
  }

  /** With this value, in place of any that the measure has. */
  public Measured<T> with(Measure measure, T value) {
    return query.with(measure).answer(each -> each.equals(measure) ? value : get(each));
  }
}
