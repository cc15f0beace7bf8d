package mmgame.internal.fault;

/**
 * The cost of work that cannot be priced in advance, in rough nanoseconds. It stops the work as
 * soon as that is sure to be too much, or is cancelled.
 */
public final class Budget {
  /** The most that one result may cost: about two minutes. */
  public static final double LIMIT = 1.2e11;

  /** The steps to come are priced after so many steps, or after so much work. */
  private static final int WINDOW = 32;

  private static final double WINDOW_COST = 1e9;

  private final double limit;
  private final Cancellation cancellation;
  private double spent;
  private double atWindow;
  private int steps;

  public Budget(Cancellation cancellation) {
    this(LIMIT, cancellation);
  }

  public Budget(double limit, Cancellation cancellation) {
    this.limit = limit;
    this.cancellation = cancellation;
  }

  public double spent() {
    return spent;
  }

  public void spend(double cost) {
    spent += cost;
    foresee(0);
  }

  /** Adds a cost that says nothing of the steps to come. */
  public void spendOnce(double cost) {
    atWindow += cost;
    spend(cost);
  }

  /** Adds the cost of a step, after which so many are to come. Those are priced like the latest. */
  public void spend(double cost, double remaining) {
    spend(cost);
    if (++steps == WINDOW || spent - atWindow > WINDOW_COST) {
      foresee((spent - atWindow) / steps * remaining);
      steps = 0;
      atWindow = spent;
    }
  }

  /** Refuses now if so much more work would be too much. */
  public void foresee(double cost) {
    cancellation.check();
    if (spent + cost > limit) {
      throw new LimitException(
          "This game is too large: one exact result is limited to an estimated 2 minutes. Try a"
              + " smaller game, fewer rounds, or simulate.");
    }
  }
}
