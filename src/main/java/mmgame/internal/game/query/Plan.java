package mmgame.internal.game.query;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.LimitException;

/**
 * One way to get an answer. A list of them is tried in order, so a fallback is a plan like any
 * other.
 *
 * @param cost about how long it takes; it only ranks the plans of one list
 * @param follows whether it is worth trying after this refusal of an earlier plan
 * @param work it gives nothing if it turns out not to suit, and throws if it refuses
 */
public record Plan<R>(
    String solver, double cost, Predicate<BadInputException> follows, Supplier<Optional<R>> work) {
  /** One that is tried where an earlier plan was past a limit. */
  public Plan(String solver, double cost, Supplier<Optional<R>> work) {
    this(solver, cost, LimitException.class::isInstance, work);
  }

  /** The same for work that answers unless it refuses. */
  public static <R> Plan<R> of(String solver, double cost, Supplier<R> work) {
    return new Plan<>(solver, cost, () -> Optional.of(work.get()));
  }

  /**
   * One that is tried after any refusal, even of a mistake. If it fails too, that refusal stands.
   */
  public static <R> Plan<R> lastResort(String solver, Supplier<Optional<R>> work) {
    return new Plan<>(
        solver,
        Double.MAX_VALUE,
        refusal -> true,
        () -> {
          try {
            return work.get();
          } catch (BadInputException e) {
            return Optional.empty();
          }
        });
  }

  public <S> Plan<S> map(Function<R, S> change) {
    return new Plan<>(solver, cost, follows, () -> work.get().map(change));
  }

  /** The first answer that a plan gives. Else the last refusal is thrown, if there was any. */
  public static <R> Optional<R> first(List<Plan<R>> plans) {
    BadInputException refusal = null;
    for (Plan<R> plan : plans) {
      try {
        Optional<R> found =
            refusal == null || plan.follows.test(refusal) ? plan.work.get() : Optional.empty();
        if (found.isPresent()) {
          return found;
        }
      } catch (BadInputException e) {
        refusal = e;
      }
    }
    if (refusal != null) {
      throw refusal;
    }
    return Optional.empty();
  }
}
