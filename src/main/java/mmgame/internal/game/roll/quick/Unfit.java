package mmgame.internal.game.roll.quick;

/** A value came up that quick rolls do not take. The game is then played by the letter instead. */
public final class Unfit extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unfit() {
    super(null, null, false, false);
  }

  /** The value, if it is from {@code least} to {@code most}. */
  public static long unless(long least, long value, long most) {
    if (value < least || value > most) {
      throw new Unfit();
    }
    return value;
  }
}
