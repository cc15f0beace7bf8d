package mmgame.internal.exact.stepping;

import java.util.List;
import mmgame.internal.exact.arithmetic.Field;
import mmgame.internal.exact.joint.Query;
import mmgame.internal.exact.result.Outcomes;

/** Players who affect each other: one distribution over the states of all. */
record JointCourse<T>(Query query, int players, StateDistribution<T> states, Field<T> numbers)
    implements Course<T> {
  @Override
  public Outcomes<T> next() {
    List<T> endings = states.next();

    T any = endings.stream().reduce(numbers.of(0), numbers::plus);
    return query.outcomes(
        column ->
            query.reward(column) == Query.Reward.ROUNDS
                ? any
                : endings.get(query.endings(column).nextSetBit(0)));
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
    return states.roundings() + players;
  }
}
