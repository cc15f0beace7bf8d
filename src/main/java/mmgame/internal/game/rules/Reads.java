package mmgame.internal.game.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;
import mmgame.internal.number.Rational;

/** Which rolls of a game read which names. */
public record Reads(Game game) {

  /**
   * Whether each roll that sets a value adds to it, and only rewards read it. Whatever it has
   * reached, the game then goes on alike.
   */
  public boolean onlyGrows(Binding value) {
    for (Site site : game.sites()) {
      Expression rest = site.roll();
      if (site.role() == Site.Role.NAME && target(site).equals(value)) {
        if (!factor(rest, site.name()).equals(Optional.of(Expression.Constant.ONE))) {
          return false;
        }
        rest = without(rest, site.name());
      }
      if (site.role() != Site.Role.REWARD && !spellings(rest, site.seat(), value).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The same for a pool to which each roll only joins further members. */
  public boolean onlyGathers(Binding value) {
    return game.sites().stream()
        .allMatch(
            site -> {
              if (site.role() != Site.Role.NAME || !target(site).equals(value)) {
                return site.role() == Site.Role.REWARD
                    || spellings(site.roll(), site.seat(), value).isEmpty();
              }
              List<Entry> others = new ArrayList<>(Entry.listOf(site.roll()));
              return site.roll().is(Form.POOL)
                  && others.remove(
                      new Entry(new Expression.Name(site.name()), Expression.Constant.ONE))
                  && others.stream()
                      .flatMap(entry -> entry.parts().stream())
                      .allMatch(part -> spellings(part, site.seat(), value).isEmpty());
            });
  }

  /**
   * The game without the names that cannot change how it goes or what it pays, if one of them is
   * remembered. A game with choices keeps them, since its strategy shows them.
   */
  public Game withoutUnread() {
    if (game.chooses() || remembered(game) == 0) {
      return game;
    }
    Set<Binding> read = new HashSet<>();
    game.sites().stream().filter(site -> !site.setsName()).forEach(site -> markRead(site, read));
    Game smaller =
        game.withNames(
            seat ->
                game.names(seat).stream()
                    .filter(named -> read.contains(Binding.of(game, named.name(), seat)))
                    // A pass may read a name that is left out.
                    .map(named -> new Named(named.name(), named.roll(), named.from()))
                    .toList());
    return remembered(smaller) < remembered(game) ? smaller : game;
  }

  private static long remembered(Game game) {
    return game.named().stream().filter(Named::isRemembered).count();
  }

  /** Adds what a roll reads, directly or through other names. */
  private void markRead(Site reader, Set<Binding> read) {
    for (String name : reader.roll().names()) {
      Binding value = Binding.of(game, name, reader.seat());
      if (read.add(value)) {
        game.sites().stream()
            .filter(site -> site.setsName() && target(site).equals(value))
            .forEach(site -> markRead(site, read));
      }
    }
  }

  Binding target(Site site) {
    return Binding.of(game, site.name(), site.seat());
  }

  /** The names by which a roll of this seat reads a value. */
  List<String> spellings(Expression roll, int reader, Binding value) {
    return roll.names().stream()
        .filter(name -> Binding.of(game, name, reader).equals(value))
        .toList();
  }

  static Expression without(Expression roll, String name) {
    return roll.bind(Map.of(name, Rational.ZERO));
  }

  /** The c for which the roll is c times the name plus terms without it. */
  Optional<Expression> factor(Expression roll, String name) {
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
                        || name.equals(Reward.ROLLED_SCORE)
                        || game.named().stream()
                            .anyMatch(named -> named.name().equals(Named.bare(name))));
  }
}
