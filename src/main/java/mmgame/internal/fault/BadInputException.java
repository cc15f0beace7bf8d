package mmgame.internal.fault;

/** The request cannot be carried out as written. The message says why, and what to type. */
public sealed class BadInputException extends IllegalArgumentException permits LimitException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final int position;

  public BadInputException(String message) {
    this(message, "", 0);
  }

  /** An error at {@code position} of the text {@code source}. */
  public BadInputException(String message, String source, int position) {
    super(message);
    this.source = source;
    this.position = position;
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
