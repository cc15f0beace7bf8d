package mmgame.internal.exact.stepping;

import java.util.List;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Seating;

/** Players who affect each other: one distribution over the states of all. */
record JointCourse<T>(Seating seating, StateDistribution<T> states, Field<T> numbers)
    implements Course<T> {
  @Override
  public Outcomes<T> next() {
    List<T> endings = states.next();
    int count = Ending.count(seating.game().seats().size());
    T any = endings.stream().reduce(numbers.of(0), numbers::plus);
    return Outcomes.byEnding(
        count,
        ending ->
            ending == count
                ? any
                : endings.get(
                    Ending.winner(ending) < 0
                        ? ending
                        : Ending.win(seating.firstAt(Ending.winner(ending)))));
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
    return states.roundings() + seating.players();
  }
}
