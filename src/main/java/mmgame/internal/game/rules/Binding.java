package mmgame.internal.game.rules;

/**
 * What a name stands for, however it is spelled. A's t is {@code t} in her own rolls, {@code
 * other.t} in B's, and {@code a.t} in any.
 *
 * @param seat whose it is, or {@link #TABLE}
 */
public record Binding(int seat, String name) {
  public static final int TABLE = -1;

  /** Resolves a name in a roll of this seat. The table's rolls see a lone player's names. */
  public static Binding of(Game game, String spelled, int reader) {
    if (spelled.equals(Variable.ROUND)
        || spelled.equals(Reward.ROLLED_SCORE)
        || game.rules().shared().stream().anyMatch(named -> named.name().equals(spelled))) {
      return new Binding(TABLE, spelled);
    }
    int seat =
        switch (Variable.seatOf(spelled)) {
          case Variable.OWN -> Math.max(0, reader);
          case Variable.OTHER -> (reader + 1) % game.seats().size();
          default -> Variable.seatOf(spelled);
        };
    return new Binding(seat, Named.bare(spelled));
  }

  /** As the table's rolls would spell it. */
  public String spelledIn(Game game) {
    return seat == TABLE || game.players() == 1 ? name : Game.letter(seat) + "." + name;
  }
}
