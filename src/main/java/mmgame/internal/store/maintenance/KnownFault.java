package mmgame.internal.store.maintenance;

import static mmgame.internal.store.schema.Tables.RESULT;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import mmgame.internal.game.Definition;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.RaceForm;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.simulate.totals.Totals;
import mmgame.internal.store.results.PackedText;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/**
 * A fault of earlier releases that may have stored wrong results. When a later release first opens
 * a database, {@link Withdrawals} solves the suspects again, and deletes those that differ.
 *
 * @param name how a database remembers that it was searched; it never changes
 * @param releases the versions that had the fault
 * @param effect what it did, for the note to the user
 * @param suspects picks exact rows that it may have made
 * @param definitions with {@code games}, picks the games that it may have touched
 * @param kinds which results of those games are suspects
 * @param simulations which of their simulations are
 */
public record KnownFault(
    String name,
    List<String> releases,
    String effect,
    Condition suspects,
    Predicate<Definition> definitions,
    Predicate<Game> games,
    Set<Kind> kinds,
    BiPredicate<Game, Totals> simulations) {
  private static final List<String> WITH_ROLLS = List.of("1.1.0", "1.2.0");

  /** The kinds of stored result. */
  public enum Kind {
    EXACT,
    ROUNDS,
    SIMULATE
  }

  private KnownFault(
      String name,
      List<String> releases,
      String effect,
      Condition suspects,
      Predicate<Definition> definitions,
      Predicate<Game> games,
      Set<Kind> kinds) {
    this(name, releases, effect, suspects, definitions, games, kinds, (game, totals) -> true);
  }

  public static List<KnownFault> all() {
    return List.of(
        new KnownFault(
            "wrong-winner-of-two-coins",
            List.of("1.0.0"),
            "could name the wrong winner of two coins in a very long game",
            DSL.and(
                RESULT.TIE.eq(0.0),
                RESULT.WIN_A.plus(RESULT.WIN_B).eq(1.0),
                RESULT.MORE_WINS.isNull(),
                RESULT.DIGITS.ge(19),
                RESULT.TIE_TEXT.eq(PackedText.pack("<1e-280"))),
            definition -> false,
            game -> true,
            Set.of(Kind.EXACT)),
        misread(
            "two-parts-of-a-roll-cut-too-low",
            List.of("1.1.0"),
            "could make a bite too small where both sides of a + or * have arithmetic of their own",
            definition -> definition.hasRoll(FaultyRolls::joinsTwoWorkedParts),
            game -> true),
        misread(
            "named-pool-judged-by-its-sum",
            WITH_ROLLS,
            "could misread a part of a named pool that has negative or fractional members",
            definition -> definition.hasRoll(FaultyRolls::keepsPartOfAName),
            FaultyRolls::namesOddMembers),
        misread(
            "if-summed-its-pool",
            WITH_ROLLS,
            "took the sum of a pool that came out of an if",
            FaultyRolls::takesPoolFromIf,
            game -> true),
        misread(
            "top-face-written-in-two-ways",
            WITH_ROLLS,
            "could miss an explosion of a die with irrational faces",
            definition ->
                definition.hasRoll(FaultyRolls::explodes)
                    && definition.hasRoll(FaultyRolls::mayBeIrrational),
            game -> true),
        misread(
            "range-past-doubles",
            WITH_ROLLS,
            "could misread a roll with values above 1e308",
            definition -> definition.hasRoll(FaultyRolls::hasHugeValue),
            game -> true),
        new KnownFault(
            "assumed-wait",
            WITH_ROLLS,
            "could miss the games that go on for very long, where a roll reads round_number",
            DSL.falseCondition(),
            definition -> definition.hasRoll(roll -> roll.names().contains(Variable.ROUND)),
            game -> !game.rules().hasLastRound(),
            Set.of(Kind.EXACT)),
        new KnownFault(
            "length-cut-short",
            WITH_ROLLS,
            "could give too small a variance, tail or unfinished in a summary of rounds",
            DSL.falseCondition(),
            definition -> true,
            game -> RaceForm.of(game).isEmpty(),
            Set.of(Kind.ROUNDS)),
        new KnownFault(
            "simulated-score-in-doubles",
            List.of("1.3.0"),
            "could lose a simulated score to rounding, or give an interval for scores that never"
                + " differed",
            DSL.falseCondition(),
            Definition::hasScore,
            game -> true,
            Set.of(Kind.SIMULATE),
            FaultyScores::mayBeWrong));
  }

  public boolean isOnlyOfLengths() {
    return kinds.equals(Set.of(Kind.ROUNDS));
  }

  /** A fault in the reading of rolls touches every kind of result. */
  private static KnownFault misread(
      String name,
      List<String> releases,
      String effect,
      Predicate<Definition> definitions,
      Predicate<Game> games) {
    return new KnownFault(
        name, releases, effect, DSL.falseCondition(), definitions, games, Set.of(Kind.values()));
  }
}
