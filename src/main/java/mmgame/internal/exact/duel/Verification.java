package mmgame.internal.exact.duel;

import java.util.List;
import java.util.stream.IntStream;
import mmgame.internal.exact.arithmetic.Cost;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Race;
import mmgame.internal.number.Rational;

/** Compares the ties of two independent methods exactly, over many starts of the same hands. */
public record Verification(TieMethod first, TieMethod second) {
  /** The paper's own check. */
  public static final Verification PAPER =
      new Verification(new Recurrence(), new DelannoyFormula());

  /** The pair of starts numbered {@code pair} got two different ties. */
  public record Mismatch(int pair, Rational first, Rational second) {}

  public String methods() {
    return first.method().word() + " " + second.method().word();
  }

  /** Whether the paper's methods apply: two players with fixed rational chances. */
  public static boolean suits(Race game) {
    return Duel.fits(game) && !game.isEndless();
  }

  /** Refuses a game that the methods cannot both solve within the cost limit. */
  public void check(Race game) {
    duel(game, Starts.of(List.of(game)), new Cancellation());
  }

  /** Compares the hands of {@code game} at each pair of starts. */
  public List<Mismatch> compare(Race game, Starts starts, Cancellation cancellation) {
    Duel duel = duel(game, starts, cancellation);
    if (duel.isStuck()) {
      return List.of();
    }
    TieMethod.Ratio[] one = first.ties(duel, cancellation);
    TieMethod.Ratio[] other = second.ties(duel, cancellation);
    return IntStream.range(0, starts.size())
        .filter(pair -> !one[pair].sameAs(other[pair]))
        .mapToObj(pair -> new Mismatch(pair, reduced(one[pair]), reduced(other[pair])))
        .toList();
  }

  private static Rational reduced(TieMethod.Ratio ratio) {
    return Rational.of(ratio.numerator(), ratio.denominator());
  }

  private Duel duel(Race game, Starts starts, Cancellation cancellation) {
    Duel duel = Duel.of(game, starts, new Workspace(Accuracy.DEFAULT, cancellation));
    if (!duel.isStuck() && !(first.cost(duel) + second.cost(duel) <= Cost.LIMIT)) {
      throw new BadInputException(
          "These starts are too large: verify is limited to an estimated 2 minutes and 500 MB for"
              + " each hand. Use a smaller grid.");
    }
    return duel;
  }
}
