package mmgame.internal.shell.command.solve;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mmgame.internal.exact.chain.DecisionProcess;
import mmgame.internal.exact.choice.Advice;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.Decisions;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.model.Step;
import mmgame.internal.game.rules.Aim;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;
import mmgame.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** A row for each decision of a game: who chooses, what she knows, and what is best. */
final class StrategyTable implements Table {
  /** The columns that every game has. In SQL, value is value_. */
  private static final List<String> FIXED =
      List.of("player", "choice", "best", "value", "value_", "next_best", "cost", "as_good", "aim");

  private final String title;
  private final BestPlay play;
  private final Layout layout;
  private final int[] states;

  /** What the players know, by the names that their rolls would use. */
  private final Map<String, Seen> known = new LinkedHashMap<>();

  /** The column of each of those names. */
  private final Map<String, String> labels = new HashMap<>();

  private final Seen options = new Seen();
  private final Set<Integer> players = new HashSet<>();
  private final Set<String> choices = new HashSet<>();

  /** What one column holds, over all rows. */
  private static final class Seen {
    private @Nullable List<Expression> first;
    private boolean varies;
    private boolean numbers = true;

    void add(List<Expression> value) {
      first = first == null ? value : first;
      varies |= !value.equals(first);
      numbers &= value.size() == 1;
    }

    Column column(String name) {
      return numbers ? Column.number(name) : Column.text(name);
    }

    Object cell(List<Expression> value) {
      if (!numbers) {
        return Pool.text(value);
      }
      return value
          .get(0)
          .rational()
          .map(Object.class::cast)
          .orElseGet(() -> Numbers.toDouble(value.get(0)));
    }
  }

  StrategyTable(String title, BestPlay play, DecisionFilter filter, Cancellation cancellation) {
    DecisionProcess<BigInteger> process = play.solver().chain.process;
    Decisions decisions = new Decisions(process.model().moves());
    this.title = title;
    this.play = play;
    this.layout = process.model().layout;
    List<Map.Entry<long[], Integer>> found = new ArrayList<>();
    play.decisions()
        .forEach(
            number -> {
              cancellation.check();
              long[] state = process.state(number);
              int player = process.decider(number);
              Map<String, List<Expression>> knows =
                  decisions.known(state, process.model().countsRounds());
              if (filter.accepts(layout.nameOf(player), knows)) {
                knows.forEach(
                    (name, value) -> known.computeIfAbsent(name, unused -> new Seen()).add(value));
                Step<BigInteger> step = process.model().step(state);
                for (int way = 0; way < step.size(); way++) {
                  options.add(decisions.option(state, step, way));
                }
                players.add(player);
                choices.add(decisions.name(state));
                found.add(Map.entry(sortKey(state, player), number));
              }
            });
    filter.checkNames();
    nameColumns();
    // What another seat remembers is left out where it is always the same.
    known
        .entrySet()
        .removeIf(
            entry ->
                entry.getKey().contains(".")
                    && !isStock(entry.getKey())
                    && !entry.getValue().varies);
    found.sort((a, b) -> Arrays.compare(a.getKey(), b.getKey()));
    this.states = found.stream().mapToInt(Map.Entry::getValue).toArray();
  }

  private static boolean isStock(String name) {
    return Named.bare(name).equals(Variable.LEFT);
  }

  /** By player, then from the largest stocks down, and then by all else upward. */
  private long[] sortKey(long[] state, int player) {
    long[] key = new long[state.length + 1];
    key[0] = player;
    for (int slot = 0; slot < state.length; slot++) {
      key[slot + 1] = slot < layout.players() ? -state[slot] : state[slot];
    }
    // The turn tells only whether the move is her first in the round.
    key[layout.players() + 1] = layout.opensRound(state) ? 0 : 1;
    return key;
  }

  /** A name that the player made up gives way to any other column, by taking on a final "_". */
  private void nameColumns() {
    Set<String> taken = new HashSet<>(FIXED);
    List<String> names = new ArrayList<>(known.keySet());
    names.sort(Comparator.comparing(name -> !name.contains(".")));
    for (String name : names) {
      String label = name.replace('.', '_');
      while (!taken.add(label)) {
        label += "_";
      }
      labels.put(name, label);
    }
  }

  private String label(String name) {
    return requireNonNull(labels.get(name));
  }

  @Override
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>(Column.texts("player"));
    known.forEach((name, seen) -> columns.add(seen.column(label(name))));
    columns.addAll(List.of(Column.text("choice"), options.column("best"), Column.number("value")));
    columns.addAll(List.of(options.column("next_best"), Column.number("cost")));
    columns.addAll(Column.texts("as_good", "aim"));
    return columns;
  }

  @Override
  public List<String> highlights() {
    List<String> shown = new ArrayList<>(names());
    shown.removeIf(
        name ->
            (name.equals("player") && layout.players() == 1)
                || (name.equals("choice") && choices.size() < 2)
                || (name.equals("aim") && aims().size() < 2));
    return shown;
  }

  @Override
  public String title() {
    return title;
  }

  /** What the values measure. */
  Set<Aim> aims() {
    return Arrays.stream(states).mapToObj(play::aim).collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public Optional<Map<String, String>> varied() {
    Map<String, String> varied = new LinkedHashMap<>();
    known.forEach(
        (name, seen) -> {
          if (seen.varies) {
            varied.put(label(name), label(name));
          }
        });
    if (players.size() > 1) {
      varied.put("player", "player");
    }
    return Optional.of(varied);
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(states.length);
  }

  @Override
  public void scan(Cancellation cancellation, Predicate<Row> visitor) {
    for (int i = 0; i < states.length && visitor.test(row(states[i])); i++) {
      cancellation.check();
    }
  }

  @Override
  public Optional<Tail> tail(int most, Cancellation cancellation) {
    return Optional.of(
        new Tail(
            Arrays.stream(states, Math.max(0, states.length - most), states.length)
                .mapToObj(this::row)
                .toList(),
            size()));
  }

  private Row row(int state) {
    Advice advice = play.advice(state);
    Row row = Row.of(layout.nameOf(advice.player()).toUpperCase(Locale.ROOT));
    known.forEach(
        (name, seen) ->
            row.add(Optional.ofNullable(advice.known().get(name)).map(seen::cell).orElse(null)));
    row.append(advice.name(), options.cell(advice.best().option()), advice.best().value());
    List<Advice.Worth> others = advice.others();
    Optional<Advice.Worth> next = others.stream().findFirst();
    return row.append(
        next.map(worth -> options.cell(worth.option())).orElse(null),
        next.map(Advice.Worth::cost).filter(Double::isFinite).orElse(null),
        others.stream()
            .filter(worth -> worth.cost() == 0)
            .map(worth -> Pool.text(worth.option()))
            .collect(Collectors.joining(" ")),
        advice.aim().word());
  }
}
