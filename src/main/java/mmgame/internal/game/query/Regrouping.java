package mmgame.internal.game.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mmgame.internal.fault.Attempt;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.roll.named.LetRoll;
import mmgame.internal.game.roll.pass.Gathering;
import mmgame.internal.game.roll.pass.Pass;
import mmgame.internal.game.roll.pass.PassRoll;
import mmgame.internal.game.rules.Binding;
import mmgame.internal.game.rules.EndTest;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Hand;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.game.rules.Scoring;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.game.rules.Site;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/**
 * The same game, written so that its exact chances take less work: pools are gone through by their
 * values, and many names depth first. It has the same results, but its states may show one pool for
 * all that are as good as the same. So it is never played or shown.
 */
public final class Regrouping {
  /** From so many random names on, their combinations may be too many to list. */
  private static final int MANY_NAMES = 3;

  private final Game game;
  private final Set<String> pools;

  private Regrouping(Game game) {
    this.game = game;
    this.pools = Named.usedAsPools(game.named(), game.rolls());
  }

  /** Nothing if there is nothing to gain. */
  public static Optional<Game> of(Game game) {
    if (game.isBasic()
        && game.seats().stream().allMatch(seat -> seat.hand().tosses().isPresent())) {
      return Optional.empty();
    }
    return Optional.of(new Regrouping(withLocalNames(game)).regrouped())
        .filter(found -> !found.equals(game));
  }

  /** Games that differ only in their starts, all regrouped if the first can be. */
  public static List<Game> ofStarts(List<Game> games) {
    return of(games.get(0))
        .filter(first -> first.isBasic())
        .map(first -> games.stream().map(game -> withStarts(first, game)).toList())
        .orElse(games);
  }

  private static Game withStarts(Game regrouped, Game game) {
    List<Seat> seats = new ArrayList<>();
    for (Seat seat : game.seats()) {
      seats.add(
          new Seat(
              seat.count(),
              seat.start(),
              regrouped.seats().get(seats.size()).hand(),
              seat.rolledStart(),
              seat.hasStock()));
    }
    return new Game(seats, game.rules().with(regrouped.rules().shared(), game.rules().scoring()));
  }

  /** Works on the regrouped game. If that is refused, the game as written has the last word. */
  public static <R> R orAsWritten(Game game, Function<Game, R> work) {
    Optional<Game> regrouped = of(game);
    if (regrouped.isPresent()) {
      try {
        return work.apply(regrouped.get());
      } catch (BadInputException e) {
        return work.apply(game);
      }
    }
    return work.apply(game);
  }

  /** Works on the game as written, and only past a limit on the regrouped one. */
  public static <R> R pastALimit(Game game, Function<Game, R> work) {
    Attempt<R> written = Attempt.of(() -> work.apply(game));
    return written
        .value()
        .or(() -> of(game).flatMap(found -> Attempt.of(() -> work.apply(found)).value()))
        .orElseGet(written::orThrow);
  }

  /** In a roll by itself, the names become local to the score, and so need no states. */
  private static Game withLocalNames(Game game) {
    Seat seat = game.seats().get(0);
    Hand hand = seat.hand();
    Scoring scoring = game.rules().scoring();
    Hand plain =
        new Hand(Expression.Constant.ONE, List.of(), List.of(), List.of(), Optional.empty());
    Hand named =
        new Hand(Expression.Constant.ONE, hand.names(), List.of(), List.of(), Optional.empty());
    boolean isOneRoll =
        game.seats().equals(List.of(new Seat(1, 1, named, Optional.empty(), true)))
            && game.rules().equals(Rules.STANDARD.with(List.of(), scoring))
            && scoring.rewards().size() == 1
            && hand.names().stream()
                .noneMatch(
                    each ->
                        each.isRemembered()
                            || each.roll()
                                .isAny(List.of(Form.CHOOSE, Form.ONE_OF, Form.SOME_OF, Form.HABIT))
                            || each.roll().names().stream()
                                .anyMatch(name -> Variable.named(name).isPresent()));
    if (!isOneRoll || hand.names().isEmpty()) {
      return game;
    }
    Scoring local =
        scoring.map(
            reward -> {
              Expression roll = reward.roll();
              for (int i = hand.names().size() - 1; i >= 0; i--) {
                roll = new LetRoll(hand.names().get(i).name(), hand.names().get(i).roll(), roll);
              }
              return roll;
            });
    return new Game(
        List.of(new Seat(1, 1, plain, Optional.empty(), true)),
        game.rules().with(List.of(), local));
  }

  /** Names for sources. No local name has a 0 after its mark, and each owner has her own. */
  private static Supplier<String> newNames(String owner) {
    Iterator<Integer> numbers = IntStream.iterate(1, number -> number + 1).iterator();
    return () -> Expression.Name.MARK + 0 + owner + numbers.next();
  }

  private Game regrouped() {
    Rules rules = game.rules();
    Supplier<String> ofTable = newNames("t");
    UnaryOperator<Expression> number = roll -> PassRoll.within(roll, false, ofTable);

    List<Named> shared = new ArrayList<>(rules.shared());
    regroup(
        shared, Numbers.ZERO, site -> site.seat() != Binding.TABLE || site.followsMove(), ofTable);
    List<Seat> seats = new ArrayList<>();
    for (Seat seat : game.seats()) {
      Hand hand = seat.hand();
      Supplier<String> ofSeat = newNames("s");
      List<Named> names = new ArrayList<>(hand.names());
      Expression bite =
          regroup(
              names,
              hand.bite(),
              site ->
                  site.followsMove()
                      && (site.seat() == seats.size() || site.seat() == Binding.TABLE),
              ofSeat);
      UnaryOperator<Expression> own = roll -> PassRoll.within(roll, false, ofSeat);
      Hand regrouped =
          new Hand(
              own.apply(bite),
              names,
              shared,
              EndTest.map(hand.tests(), own),
              hand.again().map(own));
      seats.add(
          new Seat(
              seat.count(), seat.start(), regrouped, seat.rolledStart().map(own), seat.hasStock()));
    }
    return new Game(
        seats,
        rules
            .with(shared, rules.scoring().map(reward -> number.apply(reward.roll())))
            .withUntil(rules.until().map(number)));
  }

  /**
   * Regroups a list of names in place, and returns the bite that is rolled after them.
   *
   * @param later the other places in the rules that may read the names
   */
  private Expression regroup(
      List<Named> names, Expression bite, Predicate<Site> later, Supplier<String> newName) {
    Expression rest = bite;
    Set<String> sources = new HashSet<>();
    for (int at = 0; at < names.size(); at++) {
      Named first = names.get(at);
      if (isFresh(first) && pools.contains(first.name()) && Gathering.isSeveral(first.roll())) {
        Gathering gathering = new Gathering(newName);
        List<Named> tail = gathered(names, at, gathering);
        Expression gatheredBite = gathering.next(rest, false);
        gathering.later(steadyAfter(names.subList(0, at)));
        game.sites().stream()
            .filter(later)
            .forEach(
                site ->
                    gathering.next(
                        site.roll(), site.role() == Site.Role.NAME && pools.contains(site.name())));
        List<Named> rolled = sourcesOf(gathering.passes());
        if (!rolled.isEmpty()) {
          names.subList(at, names.size()).clear();
          names.addAll(rolled);
          names.addAll(tail);
          rolled.forEach(source -> sources.add(source.name()));
          rest = gatheredBite;
          at += rolled.size();
        }
      }
    }
    boolean isMany =
        names.stream().filter(named -> RollTraits.isRandom(named.roll())).count() >= MANY_NAMES;
    names.replaceAll(
        named ->
            sources.contains(named.name())
                ? named
                : new Named(
                    named.name(),
                    PassRoll.within(named.roll(), pools.contains(named.name()), newName),
                    named
                        .from()
                        .map(roll -> PassRoll.within(roll, pools.contains(named.name()), newName)),
                    Optional.of(Pass.NONE).filter(none -> isMany)));
    return rest;
  }

  /** The names from a place on, as they are once the gathering has taken them in. */
  private List<Named> gathered(List<Named> names, int from, Gathering gathering) {
    List<Named> tail = new ArrayList<>();
    for (Named named : names.subList(from, names.size())) {
      if (named.isChoice()) {
        gathering.later(Set.of());
      }
      boolean asPool = pools.contains(named.name());
      Expression roll =
          isFresh(named)
              ? gathering.fresh(named.name(), named.roll(), asPool)
              : gathering.set(named.name(), named.roll(), asPool);
      tail.add(new Named(named.name(), roll, named.from(), named.pass()));
    }
    return tail;
  }

  /**
   * Whether a name is made anew in each move. A seat may also set a remembered name of the table.
   */
  private boolean isFresh(Named named) {
    return !named.isRemembered()
        && game.rules().shared().stream()
            .noneMatch(shared -> shared.isRemembered() && shared.name().equals(named.name()));
  }

  /** Those of the earlier names that later steps see unchanged. A choice cuts a move into steps. */
  private Set<String> steadyAfter(List<Named> earlier) {
    return earlier.stream()
        .filter(named -> isFresh(named) && !game.chooses())
        .map(Named::name)
        .collect(Collectors.toSet());
  }

  private static List<Named> sourcesOf(List<Pass> passes) {
    List<Named> names = new ArrayList<>();
    for (Pass pass : passes) {
      int first = names.size();
      pass.sources()
          .forEach(
              (name, roll) ->
                  names.add(
                      new Named(
                          name,
                          roll,
                          Optional.empty(),
                          Optional.of(pass).filter(unused -> names.size() == first))));
    }
    return names;
  }
}
