package mmgame.internal.exact.choice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mmgame.internal.game.model.Decisions;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.rules.Aim;
import mmgame.internal.number.Expression;

/**
 * A decision, and what each of its options is worth.
 *
 * @param name the name that is chosen
 * @param known what the player knows, as {@link Decisions#known} gives it
 * @param aim what the values measure
 * @param chosen the place of the strategy's own option
 */
public record Advice(
    int player,
    String name,
    Map<String, List<Expression>> known,
    Aim aim,
    List<Worth> options,
    int chosen) {
  /**
   * An option, if it is taken once and best play follows.
   *
   * @param value as the chooser sees it; NaN if the option gives up a sure win, or a sure end
   * @param cost how much worse it is than the best; exactly 0 if it is as good
   */
  public record Worth(List<Expression> option, double value, double cost) {}

  /** Where no goal is solved, the game may no longer end, and no option has a value. */
  static Advice of(Arena arena, Optional<Appraisal> solved, int number) {
    GameModel<BigInteger> model = arena.actions.model();
    Decisions decisions = new Decisions(model.moves());
    long[] state = arena.actions.state(number);
    Step<BigInteger> step = model.step(state);
    int player = arena.actions.decider(number);
    int first = arena.actions.first(number);
    Aim aim = solved.map(found -> found.goal.aim).orElse(Aim.SCORE);
    List<Worth> options = new ArrayList<>();
    for (int way = 0; way < step.size(); way++) {
      double value = Double.NaN;
      double cost = Double.NaN;
      if (solved.isPresent() && solved.get().goal.allowed.get(first + way)) {
        Appraisal found = solved.get();
        cost = Math.abs(found.gain(number, first + way));
        value = cost == 0 ? found.value(number) : found.once(number, first + way);
        // The round that is under way counts, wherever in it the choice stands.
        value += aim == Aim.ROUNDS && !arena.actions.opensRound(number) ? 1 : 0;
        // Adding 0 turns -0 into 0.
        value = (aim == Aim.LEAD && player == 1 ? -value : value) + 0.0;
      }
      options.add(new Worth(decisions.option(state, step, way), value, cost));
    }
    return new Advice(
        player,
        decisions.name(state),
        decisions.known(state, model.countsRounds()),
        aim,
        options,
        arena.chosen[number] - first);
  }

  public Worth best() {
    return options.get(chosen);
  }

  /** The other options, the best first. Those that have no value come last. */
  public List<Worth> others() {
    List<Worth> others = new ArrayList<>(options);
    others.remove(chosen);
    others.sort(Comparator.comparingDouble(Worth::cost));
    return others;
  }
}
