package mmgame.internal.fault;

/** The work was stopped on request. */
public final class CancelledException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CancelledException() {
    this("Interrupted.");
  }

  public CancelledException(String message) {
    super(message);
  }
}
