package mmgame.internal.fault;

/** A sound request that is too large for one way of working. Another way may still take it. */
public final class LimitException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final boolean holdsForDecimals;

  public LimitException(String message) {
    this(message, false);
  }

  public LimitException(String message, boolean holdsForDecimals) {
    super(message);
    this.holdsForDecimals = holdsForDecimals;
  }

  /** Whether it is known that decimals in place of fractions would not help. */
  public boolean holdsForDecimals() {
    return holdsForDecimals;
  }
}
