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
import mmgame.internal.exact.referee.PlainRules.Choice;
import mmgame.internal.exact.referee.PlainRules.Counted;
import mmgame.internal.exact.referee.PlainRules.End;
import mmgame.internal.exact.referee.PlainRules.Look;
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
   * @param isUnique whether all best strategies give these values
   */
  public record Solved(
      Measured<Rational> values,
      boolean endless,
      boolean rounded,
      Map<Measure, Map<Rational, Rational>> laws,
      boolean isUnique)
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
    Best best =
        best(starts, choices, new HashMap<>())
            .orElseThrow(() -> new Odds.Declined("no strategy is sure to end it"));
    if (game.hasGiven() && !best.isUnique) {
      throw new Odds.Declined("equally good strategies differ under its condition");
    }
    Solved found = game.hasGiven() ? given(best.ends) : best.all;
    return new Solved(found.values, found.endless, found.rounded, found.laws, best.isUnique);
  }

  /** How the games end under the best strategies, and whether all that are as good end alike. */
  private record Best(Map<Node, Rational> ends, Solved all, boolean isUnique) {}

  private List<Map<Node, Rational>> optionsAt(Node node) {
    return Objects.requireNonNull(options.get(node));
  }

  /**
   * Tries every option of the choices that are still open. A's come first, so that the others reply
   * to her whole strategy. Nobody knows of a condition.
   */
  private Optional<Best> best(
      Map<Node, Rational> starts, List<Choice> choices, Map<Node, Integer> taken) {
    if (taken.size() == choices.size()) {
      Map<Node, Rational> ends = ends(starts, taken);
      Solved solved = summed(ends);
      if (solved.endless && solved.laws.containsKey(Measure.SCORE) && game.chooses()) {
        if (game.seats().stream().filter(seat -> seat.hand().chooses()).count() > 1) {
          throw new Odds.Declined("the players could keep it from ending");
        }
        return Optional.empty();
      }
      return Optional.of(new Best(ends, solved, true));
    }
    Choice choice = choices.get(taken.size());
    List<Best> all = new ArrayList<>();
    for (int option = 0; option < optionsAt(choice).size(); option++) {
      taken.put(choice, option);
      best(starts, choices, taken).ifPresent(all::add);
    }
    taken.remove(choice);
    Comparator<Best> better =
        Comparator.comparing(found -> worth(found.all.values, choice.player()));
    return all.stream()
        .max(better)
        .map(
            top ->
                new Best(
                    top.ends,
                    top.all,
                    all.stream()
                        .allMatch(
                            other ->
                                better.compare(other, top) < 0
                                    || (other.isUnique && other.ends.equals(top.ends)))));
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

  private Map<Node, Rational> ends(Map<Node, Rational> starts, Map<Node, Integer> taken) {
    Map<Node, Map<Node, Rational>> rows = new LinkedHashMap<>();
    for (Deque<Node> open = new ArrayDeque<>(starts.keySet()); !open.isEmpty(); ) {
      Node node = open.remove();
      if (options.containsKey(node) && !rows.containsKey(node)) {
        odds.spend(rows.size() / 10.0);
        Map<Node, Rational> row = options.get(node).get(taken.getOrDefault(node, 0));
        open.addAll(row.keySet());
        rows.put(node, row);
      }
    }
    PlainChain chain = new PlainChain(rows, odds);
    if (game.isLongRun()) {
      return chain.longRun(starts);
    }
    return game.hasGiven() ? chain.ends(starts) : chain.ends(starts, new End("rounds"));
  }

  private static End endOf(Node node) {
    return (End) (node instanceof Counted twin ? twin.node() : node);
  }

  /** The answer over the games that meet the condition. */
  private Solved given(Map<Node, Rational> ends) {
    Rational met = summed(ends).values.get(Measure.GIVEN);
    PlainRolls.check(met.signum() > 0, met);
    Map<Node, Rational> kept = new HashMap<>(ends);
    kept.keySet().removeIf(node -> !Rational.ONE.equals(endOf(node).paid().get("given")));
    kept.replaceAll((node, chance) -> chance.over(met));
    Solved found = summed(kept);
    found.laws.put(Measure.GIVEN, Map.of(Rational.ONE, met));
    return new Solved(
        found.values.with(Measure.GIVEN, met), false, found.rounded, found.laws, true);
  }

  private Solved summed(Map<Node, Rational> ends) {
    Map<String, Rational> byName =
        odds.then(ends, node -> sure(node instanceof End end ? end.name() : "rounds"));
    Function<String, Rational> value = name -> byName.getOrDefault(name, Rational.ZERO);
    Map<Node, Rational> ended = new HashMap<>(ends);
    ended.keySet().removeIf(node -> !(node instanceof End) || node.equals(PlainChain.ENDLESS));
    Query query = Query.ofAll(game);
    Map<Measure, Map<Rational, Rational>> laws = new HashMap<>();
    for (Measure mean : query.means()) {
      laws.put(
          mean,
          odds.then(ended, end -> sure(requireNonNull(((End) end).paid().get(mean.column())))));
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
    return new Solved(values, endless.signum() > 0, rules.rounded, laws, true);
  }

  private void explore(Set<Node> starts) {
    for (Deque<Node> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
      Node node = open.remove();
      if (!(node instanceof End) && !options.containsKey(node)) {
        odds.spend(options.size() / 10.0);
        List<Map<Node, Rational>> rows =
            node instanceof Choice choice
                ? rules.options(choice)
                : List.of(node instanceof Look look ? sure(look.next()) : rules.step((Table) node));
        rows.forEach(row -> open.addAll(row.keySet()));
        options.put(node, rows);
      }
    }
  }
}
