package mmgame.internal.exact.stepping;

import java.util.List;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.query.Query;

/** Players who affect each other: one distribution over the states of all. */
record JointCourse<T>(Query query, Layout layout, StateDistribution<T> states, Field<T> numbers)
    implements Course<T> {
  @Override
  public Measured<T> next() {
    List<T> endings = states.next();
    T any = endings.stream().reduce(numbers.of(0), numbers::plus);
    return query.answer(
        measure ->
            measure.equals(Measure.ROUNDS) ? any : endings.get(layout.byPlayers(measure.ending())));
  }

  @Override
  public T going() {
    return numbers.plus(states.live(), states.trapped());
  }

  @Override
  public T trapped() {
    return states.trapped();
  }

  @Override
  public T undecided() {
    return states.live();
  }

  @Override
  public List<StateDistribution<T>> parts() {
    return List.of(states);
  }

  @Override
  public double roundings() {
    return states.roundings() + layout.players();
  }
}
