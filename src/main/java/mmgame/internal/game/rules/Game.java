package mmgame.internal.game.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.number.Expression;

/** A game with every value set. Seats are lettered a, b, c as written. */
public record Game(List<Seat> seats, Rules rules) {
  public static final int MAX_SEATS = 26;
  public static final int MAX_EQUAL_PLAYERS = 1_000_000_000;
  public static final int MAX_PLAYERS = 2 * MAX_EQUAL_PLAYERS;

  /** Refuses rolls and rules that need other players than there are. */
  public Game {
    long players = 0;
    for (Seat seat : seats) {
      players += seat.count();
    }
    if (rules.hits() && players != 2) {
      throw new BadInputException("'hits' needs exactly two players.");
    }
    for (Seat seat : seats) {
      seat.hand().variables().forEach(variable -> checkSeat(variable.seat(), "stock", seats));
    }
    if (!isBasic(seats, rules)) {
      checkSeats(seats, rules);
      checkChoosers(seats, rules, players);
    }
  }

  private static void checkChoosers(List<Seat> seats, Rules rules, long players) {
    long choosers =
        seats.stream().filter(seat -> seat.hand().chooses()).mapToLong(Seat::count).sum();
    if (choosers > 1 && players > 2 && rules.scoring().score().isEmpty()) {
      throw new BadInputException(
          "Of three or more players who each play for their own win, only one may choose. Write the"
              + " others' strategies into their rolls, or give the game a score.");
    }
    if (choosers > 1 && !rules.inTurns()) {
      throw new BadInputException(
          "Two who choose must move in turns: at once they would need mixed strategies, which"
              + " mmgame does not find. Add 'in turns'.");
    }
  }

  /** Whether any player has a choice. */
  public boolean chooses() {
    return seats.stream().anyMatch(seat -> seat.hand().chooses());
  }

  private static void checkSeat(int seat, String what, List<Seat> seats) {
    if (seat == Variable.OTHER && seats.stream().mapToLong(Seat::count).sum() != 2) {
      throw new BadInputException("'other' needs exactly two players. Name a seat, as in a.left.");
    }
    if (seat >= 0 && seats.get(seat).count() > 1) {
      throw new BadInputException(
          "Seat "
              + letter(seat).toUpperCase(Locale.ROOT)
              + " has several players, so it has no one "
              + what
              + " to use.");
    }
  }

  private static void checkSeats(List<Seat> seats, Rules rules) {
    for (Site site : Site.of(seats, rules)) {
      for (String name : site.roll().names()) {
        Optional<Variable> variable = Variable.named(name);
        checkSeat(Variable.seatOf(name), variable.isPresent() ? "stock" : Named.bare(name), seats);
        variable
            .map(known -> Ending.winner(known.ending()))
            .filter(winner -> winner >= 0)
            .ifPresent(winner -> checkSeat(winner, "win", seats));
      }
    }
  }

  /** Every roll of the game, with its place. */
  public List<Site> sites() {
    return Site.of(seats, rules);
  }

  public List<Expression> rolls() {
    return sites().stream().map(Site::roll).toList();
  }

  /** The names of a seat, or of {@link Binding#TABLE}. */
  List<Named> names(int seat) {
    return seat == Binding.TABLE ? rules.shared() : seats.get(seat).hand().names();
  }

  /** The game with other names for the table and for each seat. */
  Game withNames(IntFunction<List<Named>> names) {
    List<Named> shared = names.apply(Binding.TABLE);
    List<Seat> renamed = new ArrayList<>();
    for (Seat seat : seats) {
      Hand hand =
          new Hand(
              seat.hand().bite(),
              names.apply(renamed.size()),
              shared,
              seat.hand().tests(),
              seat.hand().again());
      renamed.add(new Seat(seat.count(), seat.start(), hand, seat.rolledStart(), seat.hasStock()));
    }
    return new Game(renamed, rules.with(shared, rules.scoring()));
  }

  public Game withScoring(Scoring scoring) {
    return new Game(seats, rules.with(rules.shared(), scoring));
  }

  /**
   * The game with only some of its rewards, and without what only the others read. A game with
   * choices stays whole, so that every question gets the same strategies.
   */
  public Game paying(Predicate<String> wanted) {
    return chooses() || isBasic()
        ? this
        : new Reads(withScoring(rules.scoring().only(wanted))).withoutUnread();
  }

  /** The shared names, and then those of each seat. */
  public List<Named> named() {
    List<Named> named = new ArrayList<>(rules.shared());
    seats.forEach(seat -> named.addAll(seat.hand().names()));
    return named;
  }

  /** Whether a player can move more than once in a round. */
  public boolean movesAgain() {
    return seats.stream().anyMatch(seat -> seat.hand().again().isPresent());
  }

  /** Whether a seat has 'wins if' or 'loses if'. */
  public boolean hasEndTests() {
    return seats.stream().anyMatch(seat -> !seat.hand().tests().isEmpty());
  }

  public boolean hasScore() {
    return rules.scoring().score().isPresent();
  }

  public boolean hasGiven() {
    return rules.scoring().given().isPresent();
  }

  /** For what needs an end of the game. It completes the words "so it cannot". */
  public void refuseLongRun(String what) {
    if (isLongRun()) {
      throw new BadInputException(
          "With 'forever' the game has no end, so it cannot "
              + what
              + ". Use exact, or write 'for 1000 rounds' in place of 'forever'.");
    }
  }

  public boolean isLongRun() {
    return rules.scoring().isLongRun();
  }

  /** Whether the rules alone show that a reward is the same in every game that ends. */
  public boolean isConstant(String reward) {
    return rules
            .scoring()
            .roll(reward)
            .filter(roll -> roll.names().isEmpty() && !RollTraits.isRandom(roll))
            .isPresent()
        || rolls().stream().noneMatch(RollTraits::isRandom);
  }

  /** Whether only the chain of all its states can solve it. A round that it reads is then state. */
  public boolean needsWholeChain() {
    return !rules.scoring().isEmpty() || chooses();
  }

  /** The rules in plain words, a sentence to a line. */
  public List<String> inWords(Optional<String> opening, boolean stopsAtLoss) {
    return RuleWords.of(this, opening, stopsAtLoss);
  }

  /** Its condition, as it would follow "given that". */
  public String givenInWords() {
    return RuleWords.given(this);
  }

  /** Whether it has only what the shortcuts know. Any other game is left to the model. */
  public boolean isBasic() {
    return isBasic(seats, rules);
  }

  private static boolean isBasic(List<Seat> seats, Rules rules) {
    for (Seat seat : seats) {
      if (!seat.isBasic()) {
        return false;
      }
    }
    return rules.isBasic();
  }

  public int players() {
    int players = 0;
    for (Seat seat : seats) {
      players += seat.count();
    }
    return players;
  }

  public boolean isRational() {
    if (isBasic()) {
      return seats.stream().allMatch(seat -> seat.hand().isRational());
    }
    RollTraits traits = Named.traits(named());
    return rolls().stream().allMatch(traits::hasRationalChances)
        && rules.scoring().rolls().stream().allMatch(traits::isRational);
  }

  /** Whether it has fractions at all: rational chances, and finitely many different rounds. */
  public boolean hasFractions() {
    return isRational() && (needsWholeChain() || !readsEveryRound());
  }

  /** Whether rolls read the round, and there is no last one. */
  public boolean readsEveryRound() {
    return usesRound() && !rules.hasLastRound();
  }

  /** Whether it is known to tell only finitely many rounds apart. */
  public boolean isFinite() {
    return !readsEveryRound() || new LateRounds(this).cycle().isPresent();
  }

  public boolean usesRound() {
    return uses(Variable.Kind.ROUND_NUMBER);
  }

  /** Whether a bite might be below 0. */
  public boolean mayGiveBack() {
    return seats.stream().anyMatch(seat -> seat.hand().mayGiveBack());
  }

  /** Whether this is a limit, asked for with a start of {@code inf}. */
  public boolean isEndless() {
    return seats.stream().anyMatch(seat -> seat.start() == Seat.ENDLESS);
  }

  public boolean usesEaten() {
    return uses(Variable.Kind.SWEETS_EATEN);
  }

  private boolean uses(Variable.Kind kind) {
    Stream<Variable> variables =
        isBasic()
            ? seats.stream().flatMap(seat -> seat.hand().variables().stream())
            : rolls().stream()
                .flatMap(roll -> roll.names().stream())
                .flatMap(name -> Variable.named(name).stream());
    return variables.anyMatch(variable -> variable.kind() == kind);
  }

  public Game withLastRound(long round) {
    return new Game(seats, rules.withLastRound(round));
  }

  /** This game as a race, if it is exactly the paper's kind. */
  public Optional<Race> race() {
    return isBasic()
            && rules.equals(Rules.STANDARD)
            && players() > 1
            && seats.stream().allMatch(seat -> seat.hand().suitsRace())
        ? Optional.of(new Race(seats))
        : Optional.empty();
  }

  /** The lower-case letter of a seat. */
  public static String letter(int seat) {
    return String.valueOf((char) ('a' + seat));
  }
}
