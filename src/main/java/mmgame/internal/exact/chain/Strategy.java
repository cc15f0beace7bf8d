package mmgame.internal.exact.chain;

/** The action of a {@link DecisionProcess} that is taken at each state. */
public final class Strategy {
  /** For a game in which nobody chooses. */
  public static final Strategy NONE = new Strategy(new int[0]);

  private final int[] actions;

  public Strategy(int[] actions) {
    this.actions = actions.clone();
  }

  public int action(int state) {
    return actions[state];
  }
}
