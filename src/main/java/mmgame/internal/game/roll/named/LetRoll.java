package mmgame.internal.game.roll.named;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import mmgame.internal.game.roll.Enumerator;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.GivesPool;
import mmgame.internal.game.roll.Range;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;
import org.jspecify.annotations.Nullable;

/**
 * A roll with a local name, which is made anew each time that the roll is. The name's roll is its
 * first part.
 */
public final class LetRoll extends GivesPool {
  private final String name;

  /** Whether the members of the name's pool are read. It is worked out when first asked. */
  private @Nullable Boolean readsMembers;

  public LetRoll(String name, Expression value, Expression body) {
    super(Form.LET, List.of(value, body), List.of());
    this.name = name;
  }

  @Override
  public Optional<String> bound() {
    return Optional.of(name);
  }

  @Override
  protected Form.Role role(int place) {
    if (readsMembers == null) {
      readsMembers = RollTraits.slots(last(), Form.Role.POOL).stream().anyMatch(this::mayBeTheName);
    }
    return place == 0 && readsMembers ? Form.Role.POOL : super.role(place);
  }

  private boolean mayBeTheName(Expression roll) {
    return RollTraits.poolNames(roll).contains(name);
  }

  @Override
  public Expression map(UnaryOperator<Expression> change) {
    return new LetRoll(name, change.apply(first()), change.apply(last()));
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    return rolls
        .named(first(), role(0) == Form.Role.POOL)
        .flatMap(value -> rolls.in(rolls.scope().with(name, value)).of(last(), cap));
  }

  @Override
  protected <W> Distribution<Pool<W>, W> pools(Enumerator<W> rolls, double cap) {
    return rolls
        .named(first(), role(0) == Form.Role.POOL || mayBeTheName(last()))
        .flatMap(value -> rolls.in(rolls.scope().with(name, value)).pools(last(), cap));
  }

  @Override
  protected List<Expression> samplePool(Roller rolls) {
    return rolls.with(name, rolls.pool(first())).pool(last());
  }

  @Override
  protected Range range(List<Range> ranges) {
    return ranges.get(1);
  }

  /** Names that follow each other are written as one list. */
  @Override
  public String toString() {
    List<String> names = new ArrayList<>();
    Expression body = this;
    for (; body instanceof LetRoll let; body = body.last()) {
      names.add(let.name + "=" + let.first());
    }
    return "(" + body + " with " + String.join(", ", names) + ")";
  }
}
