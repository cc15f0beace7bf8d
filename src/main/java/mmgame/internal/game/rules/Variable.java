package mmgame.internal.game.rules;

import java.util.Optional;

/**
 * A name that tells a roll how the game stands.
 *
 * @param seat whose stock it is: a seat's number, or {@link #OWN} or {@link #OTHER}
 */
public record Variable(Kind kind, int seat) {
  public static final String LEFT = "left";
  public static final String EATEN = "eaten";
  public static final String ROUND = "round_number";
  public static final int OWN = -1;
  public static final int OTHER = -2;

  /** What a variable counts. */
  public enum Kind {
    SWEETS_LEFT,
    SWEETS_EATEN,
    ROUND_NUMBER
  }

  /** The variable of this name, if it is one. */
  public static Optional<Variable> named(String name) {
    int dot = name.indexOf('.');
    int seat = dot < 0 ? OWN : dot == 1 ? name.charAt(0) - 'a' : OTHER;
    return switch (name.substring(dot + 1)) {
      case LEFT -> Optional.of(new Variable(Kind.SWEETS_LEFT, seat));
      case EATEN -> Optional.of(new Variable(Kind.SWEETS_EATEN, seat));
      case ROUND -> Optional.of(new Variable(Kind.ROUND_NUMBER, OWN));
      default -> Optional.empty();
    };
  }
}
