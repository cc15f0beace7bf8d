package mmgame.internal.game.roll;

import java.util.List;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/** A die: 1 up to its sides, all equally likely. */
final class DieRoll extends Roll {
  DieRoll(List<Expression> arguments) {
    super(Form.DIE, arguments);
  }

  private static long sides(Expression value) {
    return Numbers.whole(value, "number of sides", 1);
  }

  @Override
  protected void check() {
    if (first().isConstant()) {
      sides(first());
    }
  }

  @Override
  protected <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap) {
    return rolls.of(first()).flatMap(value -> FacesRoll.run(rolls.numbers(), 1, sides(value), cap));
  }

  @Override
  protected Expression sample(Roller rolls) {
    long face = 1 + rolls.source().below(sides(rolls.value(first())));
    rolls.source().shows(face);
    return Numbers.of(face);
  }

  @Override
  protected Range range(List<Range> ranges) {
    return new Range(1, Math.max(1, ranges.get(0).high()));
  }
}
