package mmgame.internal.exact.referee;

import static java.util.Objects.requireNonNull;
import static mmgame.internal.exact.referee.Odds.sure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mmgame.internal.exact.referee.PlainRules.Choice;
import mmgame.internal.exact.referee.PlainRules.End;
import mmgame.internal.exact.referee.PlainRules.Node;
import mmgame.internal.exact.referee.PlainRules.Table;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.query.Measure;
import mmgame.internal.game.query.Measured;
import mmgame.internal.game.query.Query;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.number.Rational;

/**
 * Solves a small game by listing its states, and then by plain Gaussian elimination. Where players
 * choose, it does so for every strategy of each.
 */
public final class Referee {
  /** About a second's work. */
  public static final double USUAL_EFFORT = 2e6;

  /** In a state's row, the entry for this counts rounds. */
  private static final End ROUNDS = new End("rounds");

  private static final End ENDLESS = new End("endless");

  private final Game game;
  private final Odds odds;
  private final PlainRules rules;

  /** For every state that can be reached, what each option leads to. A plain step is one option. */
  private final Map<Node, List<Map<Node, Rational>>> options = new LinkedHashMap<>();

  /** What the referee says of a game. */
  public sealed interface Ruling {}

  /**
   * The answer.
   *
   * @param endless whether the game may never end; its mean length is then infinite
   * @param rounded whether an exploding die was cut off, at a chance below 1e-30
   * @param laws for the mean of each reward, the chance of each value that the reward can have
   */
  public record Solved(
      Measured<Rational> values,
      boolean endless,
      boolean rounded,
      Map<Measure, Map<Rational, Rational>> laws)
      implements Ruling {
    /** A measure, with the values of a reward taken without their signs. */
    public Rational size(Measure measure) {
      Map<Rational, Rational> law = laws.get(measure);
      return law == null ? values.get(measure) : mean(law, Rational::abs);
    }
  }

  private static Rational mean(Map<Rational, Rational> chances, UnaryOperator<Rational> of) {
    return chances.entrySet().stream()
        .map(entry -> of.apply(entry.getKey()).times(entry.getValue()))
        .reduce(Rational.ZERO, Rational::plus);
  }

  /** No answer, for a reason such as "it is too large". */
  public record Passed(String reason) implements Ruling {}

  private Referee(Game game, Odds odds) {
    this.game = game;
    this.rules = new PlainRules(game, odds);
    this.odds = odds;
  }

  /** {@code effort} is how many products of short fractions it may take. */
  public static Ruling judge(Game game, double effort, Cancellation cancellation) {
    try {
      return new Referee(game, new Odds(effort, cancellation)).solve();
    } catch (Odds.Declined e) {
      return new Passed(String.valueOf(e.getMessage()));
    } catch (BadInputException e) {
      return new Passed("some roll has a value that the rules do not allow");
    }
  }

  private Solved solve() {
    if (game.isEndless()) {
      throw new Odds.Declined("it is too large");
    }
    if (game.readsEveryRound() && !game.needsWholeChain()) {
      throw new Odds.Declined("it reads round_number, and has no last round");
    }
    Map<Node, Rational> starts = rules.starts();
    explore(starts.keySet());
    List<Choice> choices =
        options.keySet().stream()
            .filter(node -> optionsAt(node).size() > 1)
            .map(Choice.class::cast)
            .sorted(Comparator.comparing(choice -> choice.player() > 0))
            .toList();
    odds.spend(
        choices.stream()
            .mapToDouble(choice -> optionsAt(choice).size())
            .reduce(1, (a, b) -> a * b));
    return best(starts, choices, new HashMap<>())
        .orElseThrow(() -> new Odds.Declined("no strategy is sure to end it"));
  }

  private List<Map<Node, Rational>> optionsAt(Node node) {
    return Objects.requireNonNull(options.get(node));
  }

  /**
   * Tries every option of the choices that are still open. A's come first, so that the others reply
   * to her whole strategy.
   */
  private Optional<Solved> best(
      Map<Node, Rational> starts, List<Choice> choices, Map<Node, Integer> taken) {
    if (taken.size() == choices.size()) {
      Solved solved = solve(starts, taken);
      if (solved.endless && solved.laws.containsKey(Measure.SCORE) && game.chooses()) {
        if (game.seats().stream().filter(seat -> seat.hand().chooses()).count() > 1) {
          throw new Odds.Declined("the players could keep it from ending");
        }
        return Optional.empty();
      }
      return Optional.of(solved);
    }
    Choice choice = choices.get(taken.size());
    List<Solved> all = new ArrayList<>();
    for (int option = 0; option < optionsAt(choice).size(); option++) {
      taken.put(choice, option);
      best(starts, choices, taken).ifPresent(all::add);
    }
    taken.remove(choice);
    return all.stream().max(Comparator.comparing(solved -> worth(solved.values, choice.player())));
  }

  /** What a player wants to be high. A sure win comes before any other, and a quick one first. */
  private Rational worth(Measured<Rational> outcomes, int player) {
    Rational played = playedFor(game, outcomes);
    if (outcomes.query().asks(Measure.SCORE)) {
      return (player == 0) == game.rules().scoring().isCost() ? played.negate() : played;
    }
    if (game.players() == 1 && played.equals(Rational.ONE)) {
      return played.plus(Rational.ONE.over(outcomes.get(Measure.ROUNDS)));
    }
    return game.players() == 2 && player == 1 ? played.negate() : played;
  }

  /** The score, A's lead over B, or the win of the one who chooses. */
  public static Rational playedFor(Game game, Measured<Rational> outcomes) {
    if (outcomes.query().asks(Measure.SCORE)) {
      return outcomes.get(Measure.SCORE);
    }
    int seat = 0;
    while (!game.seats().get(seat).hand().chooses()) {
      seat++;
    }
    return game.players() == 2
        ? outcomes.wins().get(0).minus(outcomes.wins().get(1))
        : outcomes.wins().get(seat);
  }

  private Solved solve(Map<Node, Rational> starts, Map<Node, Integer> taken) {
    Map<Node, Rational> result = new LinkedHashMap<>(starts);
    Map<Node, Map<Node, Rational>> rows = new LinkedHashMap<>();
    for (Deque<Node> open = new ArrayDeque<>(starts.keySet()); !open.isEmpty(); ) {
      Node node = open.remove();
      if (options.containsKey(node) && !rows.containsKey(node)) {
        odds.spend(rows.size() / 10.0);
        Map<Node, Rational> row =
            new LinkedHashMap<>(options.get(node).get(taken.getOrDefault(node, 0)));
        open.addAll(row.keySet());
        if (node instanceof Table table && table.mover() < 0) {
          row.put(ROUNDS, Rational.ONE);
        }
        rows.put(node, row);
      }
    }
    eliminate(rows, result);

    Map<String, Rational> byName = odds.then(result, end -> sure(((End) end).name()));
    Function<String, Rational> value = name -> byName.getOrDefault(name, Rational.ZERO);
    result.keySet().removeAll(List.of(ROUNDS, ENDLESS));
    Query query = Query.ofAll(game);
    Map<Measure, Map<Rational, Rational>> laws = new HashMap<>();
    for (Measure mean : query.means()) {
      laws.put(
          mean,
          odds.then(result, end -> sure(requireNonNull(((End) end).paid().get(mean.column())))));
    }
    Rational endless = value.apply("endless");
    Measured<Rational> values =
        query.answer(
            measure -> {
              int winner = Ending.winner(measure.ending());
              if (winner >= 0) {
                return value.apply(
                    String.valueOf(
                        game.seats().stream().limit(winner).mapToInt(Seat::count).sum()));
              }
              return laws.containsKey(measure)
                  ? mean(laws.get(measure), amount -> amount)
                  : value
                      .apply(measure.column())
                      .plus(measure.equals(Measure.UNFINISHED) ? endless : Rational.ZERO);
            });
    return new Solved(values, endless.signum() > 0, rules.rounded, laws);
  }

  private void explore(Set<Node> starts) {
    for (Deque<Node> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
      Node node = open.remove();
      if (!(node instanceof End) && !options.containsKey(node)) {
        odds.spend(options.size() / 10.0);
        List<Map<Node, Rational>> rows =
            node instanceof Choice choice
                ? rules.options(choice)
                : List.of(rules.step((Table) node));
        rows.forEach(row -> open.addAll(row.keySet()));
        options.put(node, rows);
      }
    }
  }

  /** Replaces each state, in all other rows and in the result, by what it leads to. */
  private void eliminate(Map<Node, Map<Node, Rational>> rows, Map<Node, Rational> result) {
    for (Node state : List.copyOf(rows.keySet())) {
      Map<Node, Rational> row = requireNonNull(rows.remove(state));
      Rational leaving = Objects.requireNonNullElse(row.remove(state), Rational.ZERO).complement();
      for (Map<Node, Rational> other :
          Stream.concat(rows.values().stream(), Stream.of(result)).toList()) {
        Rational reach = other.remove(state);
        if (reach != null && leaving.signum() == 0) {
          odds.add(other, reach, sure(ENDLESS));
        } else if (reach != null) {
          odds.add(other, reach.over(leaving), row);
        }
      }
    }
  }
}
