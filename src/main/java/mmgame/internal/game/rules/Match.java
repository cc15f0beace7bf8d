package mmgame.internal.game.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.roll.Scope;
import mmgame.internal.number.Expression;

/** A game that is played by the letter of its rules, a die at a time. */
public final class Match {
  private final Seating seating;
  private final Rules rules;
  private final long[] state;
  private int ending = Ending.NONE;

  /** What one player did in a round: her bite, as far as the stock that it came off allowed. */
  public record Move(int player, long eaten) {}

  /** A game that goes on from this state, which must be at the start of a round. */
  public Match(Seating seating, long[] state) {
    this.seating = seating;
    this.rules = seating.game().rules();
    this.state = state;
  }

  public int ending() {
    return ending;
  }

  /**
   * Plays one round. {@code sources} gives each player's dice, and at -1 those of the shared rolls.
   */
  public List<Move> playRound(IntFunction<Roller.Source> sources) {
    long[] before = state.clone();
    List<List<Expression>> shared = new ArrayList<>();
    Scope rolled = Named.roll(rules.shared(), seating.scope(before, 0), sources.apply(-1));
    rules.shared().forEach(named -> shared.add(rolled.pool(named.name())));
    List<Move> moves = new ArrayList<>();
    for (int player = 0; player < seating.players() && ending == Ending.NONE; player++) {
      long[] seen = rules.inTurns() ? state.clone() : before;
      if (seen[player] > 0) {
        Scope scope = Named.scope(rules.shared(), shared, seating.scope(seen, player));
        Hand hand = seating.seat(player).hand();
        Roller.Source source = sources.apply(player);
        int target = rules.target(player);
        state[target] =
            Seating.after(
                seen[target],
                hand.atState(() -> hand.sample(scope, source), () -> seating.describe(seen)));
        moves.add(new Move(player, seen[target] - state[target]));
        ending = rules.inTurns() ? rules.ending(seen, state, seating.players()) : Ending.NONE;
      }
    }
    if (!rules.inTurns()) {
      ending = rules.ending(before, state, seating.players());
    }
    if (ending == Ending.NONE && state[seating.round()] == rules.lastRound()) {
      ending = Ending.UNFINISHED;
    }
    state[seating.round()] += ending == Ending.NONE ? 1 : 0;
    return moves;
  }
}
