package mmgame.internal.game.roll.pass;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import mmgame.internal.game.roll.Enumerator;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.GivesPool;
import mmgame.internal.game.roll.Range;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;

/**
 * A roll whose pools are gone through by their values. Its one part is the roll as it was written,
 * which is all that anything but its distribution sees.
 */
public final class PassRoll extends GivesPool {
  private final List<Pass> passes;

  /** The roll with the names of the sources in their place. */
  private final Expression rest;

  /** Whether the passes keep its members apart, and not only its sum. */
  private final boolean asPool;

  private PassRoll(Expression written, List<Pass> passes, Expression rest, boolean asPool) {
    super(Form.PASS, List.of(written), List.of());
    this.passes = passes;
    this.rest = rest;
    this.asPool = asPool;
  }

  /**
   * The roll with a pass wherever one is accepted and saves work.
   *
   * @param asPool whether its members matter
   * @param newName gives names that nothing else has
   */
  public static Expression within(Expression roll, boolean asPool, Supplier<String> newName) {
    if (Gathering.mayBegin(roll, asPool)) {
      Gathering gathering = new Gathering(newName);
      Expression rest = gathering.first(roll, asPool);
      List<Pass> passes = gathering.passes();
      if (!passes.isEmpty()) {
        return new PassRoll(roll, passes, within(rest, asPool, newName), asPool);
      }
    }
    Expression changed =
        Gathering.mapParts(
            roll,
            (part, place) -> within(part, Gathering.keepsMembers(roll, place, asPool), newName));
    boolean same =
        IntStream.range(0, roll.parts().size())
            .allMatch(i -> isSame(changed.parts().get(i), roll.parts().get(i)));
    return same ? roll : changed;
  }

  @SuppressWarnings("ReferenceEquality") // An unchanged part is kept, so this takes no walk.
  private static boolean isSame(Expression changed, Expression part) {
    return changed == part;
  }

  /** A roll that has changed is listed again. */
  @Override
  public Expression map(UnaryOperator<Expression> change) {
    Expression changed = change.apply(first());
    return changed.equals(first()) ? this : changed;
  }

  private <V, W> Distribution<V, W> after(
      int done, Enumerator<W> rolls, Function<Enumerator<W>, Distribution<V, W>> then) {
    if (done == passes.size()) {
      return then.apply(rolls);
    }
    Pass pass = passes.get(done);
    return pass.values(rolls)
        .flatMap(values -> after(done + 1, rolls.in(pass.scope(values, rolls.scope())), then));
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    return after(0, rolls, known -> known.of(rest, cap));
  }

  @Override
  protected <W> Distribution<Pool<W>, W> pools(Enumerator<W> rolls, double cap) {
    return asPool ? after(0, rolls, known -> known.pools(rest, cap)) : rolls.pools(first(), cap);
  }

  @Override
  protected List<Expression> samplePool(Roller rolls) {
    return rolls.pool(first());
  }

  @Override
  protected Range range(List<Range> ranges) {
    return ranges.get(0);
  }

  @Override
  public String toString() {
    return first().toString();
  }
}
