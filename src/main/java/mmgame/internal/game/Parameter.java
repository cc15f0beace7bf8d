package mmgame.internal.game;

import java.util.List;
import java.util.Optional;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Rational;

/**
 * A free name of a definition.
 *
 * @param name in lower case, as its column is called
 * @param whole whether its values must be whole numbers. Stored keys and views depend on this.
 * @param outsideChances whether it is written anywhere but inside a chance
 * @param startOnly whether it leaves the hands alone
 */
public record Parameter(
    String name, boolean whole, boolean outsideChances, boolean startOnly, Kind kind) {
  /** The value that stands for {@code inf}. */
  public static final Rational INFINITY = Rational.of(Seat.ENDLESS);

  /** Which numbers make sense for a parameter, by where its value ends up. */
  public enum Kind {
    /** It goes into a start, a bite or a count, or is only compared and rounded. */
    COUNT,
    /** Any real number: it goes only into chances, or only into the score. */
    REAL,
    /** It has several uses, none of which needs a whole number. Its values show what is meant. */
    EITHER
  }

  public boolean isCount() {
    return kind == Kind.COUNT;
  }

  /** Whether a range of it may leave out its step, which is then 1. */
  public boolean stepsByOne() {
    return outsideChances || isCount();
  }

  /** The name as people write it: the starts are I, I1, I2. */
  public String label() {
    return label(name);
  }

  public static String label(String name) {
    boolean start =
        name.charAt(0) == 'i'
            && (name.length() == 1 || (name.length() == 2 && Character.isDigit(name.charAt(1))));
    return start ? "I" + name.substring(1) : name;
  }

  /** Whether {@code family} is this name less a final digit, as I is for I1. */
  public boolean belongsTo(String family) {
    return name.length() == family.length() + 1
        && name.startsWith(family)
        && Character.isDigit(name.charAt(family.length()));
  }

  public Optional<Rational> defaultValue() {
    return outsideChances && List.of("d", "d1", "d2").contains(name)
        ? Optional.of(Rational.ONE)
        : Optional.empty();
  }

  /** A value as it is typed. */
  public static String text(Rational value) {
    return value.equals(INFINITY) ? "inf" : value.toLiteral();
  }
}
