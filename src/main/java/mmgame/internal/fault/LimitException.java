package mmgame.internal.fault;

/** A sound request that is too large for one way of working. Another way may still take it. */
public final class LimitException extends BadInputException {
  private static final long serialVersionUID = 1;

  public LimitException(String message) {
    super(message);
  }
}
