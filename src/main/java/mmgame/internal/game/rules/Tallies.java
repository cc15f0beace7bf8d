package mmgame.internal.game.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;
import mmgame.internal.number.Rational;

/**
 * Takes running totals out of a game's state. A tally is a remembered name that only the score
 * reads, with a constant factor, and whose roll is itself plus or minus other terms. Each move then
 * adds those terms to the score at once, and the total need not be kept. The round is treated
 * alike. Names that nothing reads are dropped.
 */
public final class Tallies {
  /** The shared tally that stands for the round. No roll can spell it. */
  public static final String ROUNDS = "(rounds)";

  /** In place of a seat's number: a roll that is made for the whole table. */
  private static final int TABLE = -1;

  private final Game game;
  private final Map<String, Expression> factors = new HashMap<>();
  private Expression rest;

  private Tallies(Game game) {
    this.game = game;
    this.rest = game.rules().score().map(Score::roll).orElse(Numbers.ZERO);
  }

  /** The same game, in which the roll of each tally gives only what is added to it. */
  public static Game takenOut(Game game) {
    return game.rules()
        .score()
        .filter(score -> score.factors().isEmpty())
        .map(score -> new Tallies(game).takeOutAll(score))
        .orElse(game);
  }

  /** The game without its score and what only that reads, unless a player chooses. */
  public static Game unscored(Game game) {
    return game.chooses()
        ? game
        : withoutUnread(
            new Game(game.seats(), game.rules().with(game.rules().shared(), Optional.empty())));
  }

  /**
   * The game without the names that cannot change how it goes or what it scores, if one of them is
   * remembered. A game with choices keeps them, since its strategy shows them. This comes before
   * {@link #takenOut}, after which the score no longer names the tallies.
   */
  public static Game withoutUnread(Game game) {
    return game.chooses() || game.named().stream().noneMatch(Named::isRemembered)
        ? game
        : new Tallies(game).dropUnread();
  }

  /**
   * Whether a value, spelled as in "a.t", is only added to, and no roll but the score reads it.
   * Whatever it has reached, the game goes on alike.
   */
  public static boolean onlyGrows(Game game, String label) {
    return new Tallies(game).onlyGrows(label);
  }

  private Game takeOutAll(Score score) {
    for (int seat = TABLE; seat < game.seats().size(); seat++) {
      for (Named named : names(seat)) {
        if (named.isRemembered() && onlyGrows(label(named.name(), seat))) {
          takeOut(label(named.name(), seat));
        }
      }
    }
    if (rest.names().contains(Variable.ROUND)) {
      takeOut(Variable.ROUND);
    }
    return rebuilt(this::increments, Optional.of(new Score(rest, score.isCost(), factors)));
  }

  private Game dropUnread() {
    Set<String> read = new HashSet<>();
    markRead(rest, TABLE, read);
    for (int seat = 0; seat < game.seats().size(); seat++) {
      markRead(game.seats().get(seat).rolledStart().orElse(Numbers.ZERO), seat, read);
    }
    for (int seat = TABLE; seat < game.seats().size(); seat++) {
      for (Expression roll : unnamedRolls(seat)) {
        markRead(roll, seat, read);
      }
    }
    Game smaller =
        rebuilt(
            seat ->
                names(seat).stream()
                    .filter(named -> read.contains(label(named.name(), seat)))
                    .toList(),
            game.rules().score());
    return remembered(smaller) < remembered(game) ? smaller : game;
  }

  private static long remembered(Game game) {
    return game.named().stream().filter(Named::isRemembered).count();
  }

  /** Adds the labels that a roll reads, directly or through other names. */
  private void markRead(Expression roll, int reader, Set<String> read) {
    for (String name : roll.names()) {
      String label = label(name, reader);
      if (read.add(label)) {
        for (int seat = TABLE; seat < game.seats().size(); seat++) {
          int owner = seat;
          names(seat).stream()
              .filter(named -> label(named.name(), owner).equals(label))
              .flatMap(named -> named.rolls().stream())
              .forEach(source -> markRead(source, owner, read));
        }
      }
    }
  }

  /** A seat's bite and her 'again if', or the table's 'until'. */
  private List<Expression> unnamedRolls(int number) {
    if (number == TABLE) {
      return game.rules().until().stream().toList();
    }
    Seat seat = game.seats().get(number);
    return Stream.concat(Stream.of(seat.hand().bite()), seat.hand().again().stream()).toList();
  }

  private List<Named> names(int seat) {
    return seat == TABLE ? game.rules().shared() : game.seats().get(seat).hand().names();
  }

  /** One spelling for each value: t for the table's, and a.t for A's, whoever reads it. */
  private String label(String name, int reader) {
    if (name.equals(Variable.ROUND)
        || game.rules().shared().stream().anyMatch(named -> named.name().equals(name))) {
      return name;
    }
    int seat =
        switch (Variable.seatOf(name)) {
          case Variable.OWN -> Math.max(0, reader);
          case Variable.OTHER -> (reader + 1) % game.seats().size();
          default -> Variable.seatOf(name);
        };
    return Game.letter(seat) + "." + Named.bare(name);
  }

  /** Whether each roll that sets the value adds to it, and no other roll but the score reads it. */
  private boolean onlyGrows(String label) {
    for (int seat = TABLE; seat < game.seats().size(); seat++) {
      List<Expression> others = new ArrayList<>(unnamedRolls(seat));
      for (Named named : names(seat)) {
        others.addAll(named.rolls());
        if (label(named.name(), seat).equals(label)) {
          if (!factor(named.roll(), named.name()).equals(Optional.of(Expression.Constant.ONE))) {
            return false;
          }
          others.remove(named.roll());
          others.add(without(named.roll(), named.name()));
        }
      }
      for (Expression roll : others) {
        if (!spellings(roll, seat, label).isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }

  private List<String> spellings(Expression roll, int reader, String label) {
    return roll.names().stream().filter(name -> label(name, reader).equals(label)).toList();
  }

  /** Takes a value out of the score, if it has a constant factor there. */
  private void takeOut(String label) {
    Expression sum = Numbers.ZERO;
    Expression smaller = rest;
    for (String name : spellings(rest, TABLE, label)) {
      Optional<Expression> factor = factor(rest, name);
      if (factor.isEmpty()) {
        return;
      }
      sum = Numbers.apply(Operator.PLUS, sum, factor.get());
      smaller = without(smaller, name);
    }
    factors.put(label.equals(Variable.ROUND) ? ROUNDS : label, sum);
    rest = smaller;
  }

  private static Expression without(Expression roll, String name) {
    return roll.bind(Map.of(name, Rational.ZERO));
  }

  /** The c for which the roll is c times the name plus terms without it. */
  private Optional<Expression> factor(Expression roll, String name) {
    if (!roll.names().contains(name)) {
      return Optional.of(Numbers.ZERO);
    }
    if (!(roll instanceof Expression.Operation operation)) {
      return roll instanceof Expression.Name
          ? Optional.of(Expression.Constant.ONE)
          : Optional.empty();
    }
    Operator operator = operation.operator();
    Expression first = operation.first();
    Expression last = operation.last();
    if (operator == Operator.PLUS || operator == Operator.MINUS) {
      return factor(first, name)
          .flatMap(a -> factor(last, name).map(b -> Numbers.apply(operator, a, b)));
    }
    if (operator == Operator.NEGATE) {
      return factor(first, name).map(a -> Expression.of(operator, List.of(a)));
    }
    if ((operator == Operator.TIMES || operator == Operator.OVER) && isConstant(last)) {
      return factor(first, name).map(a -> Numbers.apply(operator, a, last));
    }
    return operator == Operator.TIMES && isConstant(first)
        ? factor(last, name).map(b -> Numbers.apply(operator, first, b))
        : Optional.empty();
  }

  /** Whether it is arithmetic on numbers, and on parameters that a formula leaves unset. */
  private boolean isConstant(Expression roll) {
    return Roll.within(roll).isEmpty()
        && roll.names().stream()
            .noneMatch(
                name ->
                    Variable.named(name).isPresent()
                        || game.named().stream()
                            .anyMatch(named -> named.name().equals(Named.bare(name))));
  }

  /** The game with other names for the table and for each seat. */
  private Game rebuilt(IntFunction<List<Named>> names, Optional<Score> score) {
    List<Named> shared = names.apply(TABLE);
    List<Seat> seats = new ArrayList<>();
    for (Seat seat : game.seats()) {
      Hand hand =
          new Hand(seat.hand().bite(), names.apply(seats.size()), shared, seat.hand().again());
      seats.add(new Seat(seat.count(), seat.start(), hand, seat.rolledStart()));
    }
    return new Game(seats, game.rules().with(shared, score));
  }

  /** The names of a seat or of the table, where a tally's roll is only what is added to it. */
  private List<Named> increments(int seat) {
    List<Named> names = new ArrayList<>();
    for (Named named : names(seat)) {
      names.add(
          factors.containsKey(label(named.name(), seat))
              ? new Named(named.name(), without(named.roll(), named.name()), named.from())
              : named);
    }
    if (seat == TABLE && factors.containsKey(ROUNDS)) {
      names.add(new Named(ROUNDS, Expression.Constant.ONE, Optional.of(Numbers.ZERO)));
    }
    return names;
  }
}
