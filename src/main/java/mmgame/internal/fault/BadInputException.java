package mmgame.internal.fault;

/** The request cannot be carried out as written. The message says why, and what to type. */
public sealed class BadInputException extends IllegalArgumentException permits LimitException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final int position;

  /** Whether the message says already how the game stood, and with which values it was played. */
  private final boolean namesState;

  private final boolean namesValues;

  public BadInputException(String message) {
    this(message, "", 0);
  }

  /** An error at {@code position} of the text {@code source}. */
  public BadInputException(String message, String source, int position) {
    this(message, source, position, false, false);
  }

  private BadInputException(
      String message, String source, int position, boolean namesState, boolean namesValues) {
    super(message);
    this.source = source;
    this.position = position;
    this.namesState = namesState;
    this.namesValues = namesValues;
  }

  /** This error with the roll and the state in which it was met, unless it names them already. */
  public BadInputException inState(String place) {
    return namesState
        ? this
        : new BadInputException(reason() + " That is " + place + ".", "", 0, true, namesValues);
  }

  /** This error after values such as "I=3 p=2", unless it names some already. */
  public BadInputException withValues(String values) {
    return namesValues || values.isEmpty()
        ? this
        : new BadInputException(values + ": " + reason(), "", 0, namesState, true);
  }

  /** The text at fault, or the empty string if the error has no place. */
  public String source() {
    return source;
  }

  public int position() {
    return position;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
