package mmgame.internal.store.maintenance;

import static mmgame.internal.store.schema.Tables.RESULT;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Definition;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.RaceForm;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.store.db.Store;
import mmgame.internal.store.results.Durations;
import mmgame.internal.store.results.ExactResults;
import mmgame.internal.store.results.GameTable;
import mmgame.internal.store.results.PackedText;
import mmgame.internal.store.results.ResultKind;
import mmgame.internal.store.results.ResultRows;
import mmgame.internal.store.results.ScoreLaws;
import mmgame.internal.store.results.SimulatedResults;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/**
 * A fault of earlier releases that may have stored wrong results. When a later release first opens
 * a database, {@link Withdrawals} solves the suspects again, and deletes those that differ.
 *
 * @param name how a database remembers that it was searched; it never changes
 * @param releases the versions that had the fault
 * @param effect what it did, for the note to the user
 * @param definitions with {@code games}, picks the games that it may have touched
 * @param suspects which results of those games it may have made wrong
 */
public record KnownFault(
    String name,
    List<String> releases,
    String effect,
    Predicate<Definition> definitions,
    Predicate<Game> games,
    List<Suspects<?>> suspects) {
  private static final List<String> WITH_ROLLS = List.of("1.1.0", "1.2.0");

  /** A simulation of so many rounds in all takes some seconds to play again. */
  private static final long MOST_ROUNDS_REPLAYED = 100_000_000;

  /** Tells whether a suspect may stay. */
  interface Judge<R> {
    boolean acquits(ResultKind.Identity result, R stored, Cancellation cancellation);
  }

  /** The results of one kind that {@code rows} picks. */
  record Suspects<R>(ResultKind<R> kind, Condition rows, Judge<R> judge) {
    static <R> Suspects<R> solvedAgain(ResultKind<R> kind, Condition rows) {
      return new Suspects<>(kind, rows, kind::confirms);
    }

    static <R> Suspects<R> solvedAgain(ResultKind<R> kind) {
      return solvedAgain(kind, DSL.noCondition());
    }

    static Suspects<SimulatedResults.Whole> simulations(Judge<SimulatedResults.Whole> judge) {
      return new Suspects<>(SimulatedResults.KIND, DSL.noCondition(), judge);
    }

    boolean acquits(DSLContext sql, ResultKind.Identity result, Cancellation cancellation) {
      return judge.acquits(result, kind.read(sql, result), cancellation);
    }
  }

  public static List<KnownFault> all() {
    return Stream.concat(ofRacesAndRolls().stream(), ofScoresAndChoices().stream()).toList();
  }

  private static List<KnownFault> ofRacesAndRolls() {
    return List.of(
        new KnownFault(
            "wrong-winner-of-two-coins",
            List.of("1.0.0"),
            "could name the wrong winner of two coins in a very long game",
            definition -> true,
            game -> true,
            List.of(
                Suspects.solvedAgain(
                    ExactResults.KIND,
                    DSL.and(
                        RESULT.TIE.eq(0.0),
                        RESULT.WIN_A.plus(RESULT.WIN_B).eq(1.0),
                        RESULT.MORE_WINS.isNull(),
                        RESULT.DIGITS.ge(19),
                        RESULT.TIE_TEXT.eq(PackedText.pack("<1e-280")))))),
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
            definition -> definition.hasRoll(roll -> roll.names().contains(Variable.ROUND)),
            game -> !game.rules().hasLastRound(),
            List.of(Suspects.solvedAgain(ExactResults.KIND))),
        new KnownFault(
            "length-cut-short",
            WITH_ROLLS,
            "could give too small a variance, tail or unfinished in a summary of rounds",
            definition -> true,
            game -> RaceForm.of(game).isEmpty(),
            List.of(Suspects.solvedAgain(Durations.KIND))));
  }

  private static List<KnownFault> ofScoresAndChoices() {
    return List.of(
        new KnownFault(
            "simulated-score-in-doubles",
            List.of("1.3.0"),
            "could lose a simulated score to rounding, or give an interval for scores that never"
                + " differed",
            Definition::hasScore,
            game -> true,
            List.of(
                Suspects.simulations(
                    (result, stored, cancellation) ->
                        !FaultyScores.mayBeWrong(result.point().game(), stored.totals())))),
        new KnownFault(
            "near-ties-in-best-play",
            List.of("1.3.0"),
            "could take an option for the best that was only nearly as good",
            Definition::chooses,
            game -> true,
            List.of(
                Suspects.solvedAgain(ExactResults.KIND, RESULT.DIGITS.gt(0)),
                Suspects.solvedAgain(Durations.KIND),
                Suspects.solvedAgain(ScoreLaws.KIND),
                Suspects.simulations(KnownFault::isShortAndConfirmed))),
        new KnownFault(
            "cancelling-scores",
            List.of("1.3.0"),
            "could lose the digits of a score whose amounts are very large or nearly cancel",
            Definition::hasScore,
            game -> !game.chooses(),
            List.of(
                Suspects.solvedAgain(ExactResults.KIND, RESULT.DIGITS.gt(0)),
                Suspects.solvedAgain(ScoreLaws.KIND))));
  }

  /** Whether a game has a stored result that is a suspect. */
  public boolean mayTouch(Store store, Definition game) {
    return definitions.test(game)
        && new GameTable(store).has(game)
        && suspects.stream()
            .anyMatch(
                some ->
                    new ResultRows(store, game)
                        .hasAny(some.kind, some.rows, point -> games.test(point.game())));
  }

  /**
   * A fault in the reading of rolls touches every kind of result that there was. Its simulations
   * all go, since they could take hours to confirm.
   */
  private static KnownFault misread(
      String name,
      List<String> releases,
      String effect,
      Predicate<Definition> definitions,
      Predicate<Game> games) {
    return new KnownFault(
        name,
        releases,
        effect,
        definitions,
        games,
        List.of(
            Suspects.solvedAgain(ExactResults.KIND),
            Suspects.solvedAgain(Durations.KIND),
            Suspects.simulations((result, stored, cancellation) -> false)));
  }

  private static boolean isShortAndConfirmed(
      ResultKind.Identity result, SimulatedResults.Whole stored, Cancellation cancellation) {
    return stored.totals().rounds().doubleValue() <= MOST_ROUNDS_REPLAYED
        && SimulatedResults.KIND.confirms(result, stored, cancellation);
  }
}
