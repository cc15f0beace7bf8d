package mmgame.internal.game.roll;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;

/**
 * Goes through the members of a pool, with a roll that is made apart for each. {@code where} keeps
 * those for which it is not 0, and {@code each} has its values in their place.
 */
final class MemberRoll extends GivesPool {
  MemberRoll(Form form, List<Expression> arguments) {
    super(form, arguments, List.of());
  }

  @Override
  public String toString() {
    if (form == Form.EACH) {
      return super.toString();
    }
    boolean isOneTerm = !(first() instanceof Expression.Operation) && !first().isConstant();
    return "(" + (isOneTerm ? first() : "(" + first() + ")") + " where " + last() + ")";
  }

  /** What a member leaves in the pool, if the roll for it has this value. */
  private List<Expression> left(Expression member, Expression value) {
    if (form == Form.EACH) {
      return List.of(value);
    }
    return Numbers.sign(value) != 0 ? List.of(member) : List.of();
  }

  /**
   * How many members pass the test of a {@code where}. One that only compares them with a bar need
   * not tell apart those above it, so they may explode.
   */
  <W> Distribution<Expression, W> passing(Enumerator<W> rolls) {
    Expression test = last();
    boolean hasBar =
        test.isAny(Form.COMPARISONS)
            && test.first().equals(new Expression.Name(IT))
            && !test.last().names().contains(IT);
    double cap = hasBar ? Cap.above(rolls.range(test.last())) : Cap.NONE;
    return after(rolls.pools(first(), cap), rolls, Cap.NONE).map(pool -> Numbers.of(pool.size()));
  }

  @Override
  protected <W> Distribution<Pool<W>, W> pools(Enumerator<W> rolls, double cap) {
    return after(rolls.pools(first(), Cap.NONE), rolls, cap);
  }

  /** What becomes of these pools. */
  private <W> Distribution<Pool<W>, W> after(
      Distribution<Pool<W>, W> pools, Enumerator<W> rolls, double cap) {
    Map<Expression, Distribution<List<Expression>, W>> known = new HashMap<>();
    Function<Expression, Distribution<List<Expression>, W>> leaves =
        member ->
            known.computeIfAbsent(
                member,
                unused ->
                    rolls
                        .in(rolls.scope().with(IT, List.of(member)))
                        .of(last(), form == Form.EACH ? cap : Cap.NONE)
                        .map(value -> left(member, value))
                        .reduced());
    return pools.flatMap(
        pool ->
            pool instanceof Pool.Rolled<W> dice && dice.rolls() > 0 && dice.size() == dice.rolls()
                ? ofDice(dice.rolls(), dice.die().flatMap(leaves).reduced())
                : pool.values().flatMap(members -> ofMembers(members, leaves, rolls)));
  }

  /** Separate dice stay so: only how many are left is random, and what one of those shows. */
  private static <W> Distribution<Pool<W>, W> ofDice(
      int count, Distribution<List<Expression>, W> leaves) {
    Weights<W> numbers = leaves.numbers();
    Map<Expression, W> faces = new LinkedHashMap<>();
    leaves.weights().forEach((left, weight) -> left.forEach(face -> faces.put(face, weight)));
    Distribution<Expression, W> die = Distribution.of(numbers, faces);
    return new Pool.Rolled<>(count, leaves.map(left -> Numbers.of(left.size())).reduced(), 0, count)
        .sum(Cap.NONE)
        .map(size -> (int) Numbers.toDouble(size))
        .map(
            size ->
                size == 0
                    ? new Pool.Listed<>(List.of(), numbers)
                    : new Pool.Rolled<>(size, die, 0, size));
  }

  private static <W> Distribution<Pool<W>, W> ofMembers(
      List<Expression> members,
      Function<Expression, Distribution<List<Expression>, W>> leaves,
      Enumerator<W> rolls) {
    List<Expression> sure = new ArrayList<>();
    Distribution<List<Expression>, W> others = rolls.certain(List.of());
    for (Expression member : members) {
      Distribution<List<Expression>, W> left = leaves.apply(member);
      if (left.size() == 1) {
        sure.addAll(left.only());
      } else {
        others = others.and(left, (some, more) -> joined(some, more, rolls));
      }
    }
    return others.map(some -> new Pool.Listed<>(joined(sure, some, rolls), rolls.numbers()));
  }

  private static List<Expression> joined(
      List<Expression> some, List<Expression> more, Enumerator<?> rolls) {
    rolls.numbers().budget().spend(100.0 * (some.size() + more.size()));
    return Numbers.sorted(Stream.concat(some.stream(), more.stream()).toList());
  }

  @Override
  protected List<Expression> samplePool(Roller rolls) {
    List<Expression> pool = new ArrayList<>();
    for (Expression member : Numbers.sorted(rolls.pool(first()))) {
      pool.addAll(left(member, rolls.with(IT, List.of(member)).value(last())));
    }
    return pool;
  }

  @Override
  protected Range range(List<Range> ranges) {
    return form == Form.EACH ? Range.NOT_NEGATIVE.times(ranges.get(1)) : ranges.get(0).ofPart();
  }
}
