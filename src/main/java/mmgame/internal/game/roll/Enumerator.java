package mmgame.internal.game.roll;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mmgame.internal.fault.Budget;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.game.value.Scope;
import mmgame.internal.game.value.Weights;
import mmgame.internal.game.value.WholeWeights;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/** Works out the exact distribution of rolls at one state. */
public record Enumerator<W>(Scope scope, Weights<W> numbers) {
  /** The cost of visiting a part of a roll, and of telling an irrational value from another. */
  private static final double PART_COST = 100;

  private static final double IRRATIONAL_COST = 30_000;

  /** For a part of a roll that has no chance in it, and so is simply worked out. */
  private record NoDice(Budget budget) implements Roller.Source {
    @Override
    public double uniform() {
      throw new IllegalStateException("This part was taken to have no chance in it.");
    }

    @Override
    public long below(long bound) {
      return (long) uniform();
    }

    @Override
    public void handles(int values) {
      budget.spend(PART_COST * values);
    }
  }

  /** For a few rolls whose irrational chances need no more digits than a double has. */
  public static Enumerator<BigInteger> brief(Scope scope) {
    return new Enumerator<>(scope, new WholeWeights(20, new Cancellation()));
  }

  public Enumerator<W> in(Scope other) {
    return new Enumerator<>(other, numbers);
  }

  public <V> Distribution<V, W> certain(V value) {
    return Distribution.certain(numbers, value);
  }

  public Distribution<Expression, W> of(Expression roll) {
    return of(roll, Cap.NONE);
  }

  /** The same under a {@link Cap}. */
  public Distribution<Expression, W> of(Expression roll, double cap) {
    numbers.budget().spend(PART_COST);
    if (RollTraits.isPlainWork(roll)) {
      return certain(paid(withoutDice().value(roll)));
    }
    if (!(roll instanceof Expression.Operation operation)) {
      return ((Roll) roll).distribution(this, cap);
    }
    Operator operator = operation.operator();
    if (operation.parts().size() == 1) {
      return of(operation.first()).map(value -> paid(Expression.of(operator, List.of(value))));
    }
    Distribution<Expression, W> first = of(operation.first(), capOf(operation, true, cap));
    Distribution<Expression, W> last = of(operation.last(), capOf(operation, false, cap));
    UnaryOperator<Expression> merging = Cap.merging(cap);
    return first.and(last, (a, b) -> merging.apply(paid(Numbers.apply(operator, a, b))));
  }

  /** For rolls that have no chance in them. */
  public Roller withoutDice() {
    return new Roller(scope, new NoDice(numbers.budget()));
  }

  private Expression paid(Expression value) {
    numbers.budget().spend(value.rational().isPresent() ? PART_COST : IRRATIONAL_COST);
    return value;
  }

  private double capOf(Expression.Operation operation, boolean first, double cap) {
    if (cap == Cap.NONE && operation.operator() != Operator.MIN) {
      return Cap.NONE;
    }
    Expression other = first ? operation.last() : operation.first();
    boolean whole =
        operation.operator() == Operator.TIMES
            && new RollTraits(this::isWhole, name -> false).isWhole(other);
    return Cap.ofOperand(operation.operator(), first, cap, range(other), whole);
  }

  /** A roll may take any part of a pool, so each member must be whole, and not just their sum. */
  private boolean isWhole(String name) {
    return scope.pool(name).stream().allMatch(Expression::isWhole);
  }

  Range range(Expression roll) {
    return Range.of(roll, name -> Range.ofPool(scope.pool(name)));
  }

  /** The pools that a roll can be, with a cap on each member. Anything else is a pool of one. */
  public Distribution<Pool<W>, W> pools(Expression roll, double cap) {
    if (RollTraits.isPlainWork(roll)) {
      return certain(new Pool.Listed<>(withoutDice().pool(roll), numbers));
    }
    return roll instanceof GivesPool pool
        ? pool.pools(this, cap)
        : of(roll, cap).map(value -> new Pool.Listed<>(List.of(value), numbers));
  }

  /**
   * The values that a name for this roll can have. A pool keeps its members if {@code single}, and
   * else is summed.
   */
  public Distribution<List<Expression>, W> named(Expression roll, boolean single) {
    return single ? pools(roll, Cap.NONE).flatMap(Pool::values) : of(roll).map(List::of);
  }

  /** The joint distribution of independent ones. */
  public <V> Distribution<List<V>, W> all(List<Distribution<V, W>> parts) {
    if (parts.stream().allMatch(part -> part.size() == 1)) {
      return certain(parts.stream().map(Distribution::only).toList());
    }
    Distribution<List<V>, W> joint = certain(List.of());
    for (Distribution<V, W> part : parts) {
      joint =
          joint.and(
              part, (values, value) -> Stream.concat(values.stream(), Stream.of(value)).toList());
    }
    return joint;
  }
}
