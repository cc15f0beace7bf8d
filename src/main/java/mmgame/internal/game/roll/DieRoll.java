package mmgame.internal.game.roll;

import java.util.List;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/** A die: 1 up to its sides, all equally likely. */
final class DieRoll extends WordForm {
  DieRoll() {
    super("die(SIDES)", 1, Role.COUNT);
  }

  private static long sides(Expression value) {
    return Numbers.whole(value, "number of sides", 1);
  }

  @Override
  public void check(List<Expression> arguments) {
    if (Forms.isConstant(arguments.get(0))) {
      sides(arguments.get(0));
    }
  }

  @Override
  public <W> Distribution<Expression, W> distribution(
      List<Expression> arguments, Enumerator<W> rolls, double cap) {
    return rolls
        .of(arguments.get(0))
        .flatMap(value -> FacesRoll.run(rolls.numbers(), 1, sides(value), cap));
  }

  @Override
  public Expression sample(List<Expression> arguments, Roller rolls) {
    long face = 1 + rolls.source().below(sides(rolls.value(arguments.get(0))));
    rolls.source().shows(face);
    return Numbers.of(face);
  }

  @Override
  public Range range(List<Range> ranges, List<Expression> arguments) {
    return new Range(1, Math.max(1, ranges.get(0).high()));
  }
}
