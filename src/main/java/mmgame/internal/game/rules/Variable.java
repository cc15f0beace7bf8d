package mmgame.internal.game.rules;

import java.util.Optional;
import mmgame.internal.number.Expression;

/**
 * A name that tells a roll how the game stands.
 *
 * @param seat whose stock it is: a seat's number, or {@link #OWN} or {@link #OTHER}
 * @param ending the {@link Ending} that it asks after, with winners counted by seat; or {@link
 *     Ending#NONE}
 */
public record Variable(Kind kind, int seat, int ending) {
  public static final String LEFT = "left";
  public static final String EATEN = "eaten";
  public static final String ROUND = "round_number";
  public static final int OWN = -1;
  public static final int OTHER = -2;

  /** What a variable counts. */
  public enum Kind {
    SWEETS_LEFT,
    SWEETS_EATEN,
    ROUND_NUMBER,
    /** 1 if the game has ended in a certain way, and else 0. Only a reward sees it. */
    ENDED
  }

  private Variable(Kind kind, int seat) {
    this(kind, seat, Ending.NONE);
  }

  /** Whose a name is: that of the seat before its dot, or the roller's own. */
  public static int seatOf(String name) {
    return switch (name.indexOf('.')) {
      case -1 -> OWN;
      case 1 -> name.charAt(0) - 'a';
      default -> OTHER;
    };
  }

  /** The variable of this name, if it is one. */
  public static Optional<Variable> named(String name) {
    int seat = seatOf(name);
    return switch (Named.bare(name)) {
      case LEFT -> Optional.of(new Variable(Kind.SWEETS_LEFT, seat));
      case EATEN -> Optional.of(new Variable(Kind.SWEETS_EATEN, seat));
      case ROUND ->
          seat == OWN ? Optional.of(new Variable(Kind.ROUND_NUMBER, OWN)) : Optional.empty();
      default ->
          name.startsWith(Expression.Name.MARK)
              ? Ending.named(name.substring(1)).map(ending -> new Variable(Kind.ENDED, OWN, ending))
              : Optional.empty();
    };
  }
}
