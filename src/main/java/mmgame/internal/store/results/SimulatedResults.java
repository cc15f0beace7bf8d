package mmgame.internal.store.results;

import static mmgame.internal.store.schema.Tables.PARTIAL_RESULT;
import static mmgame.internal.store.schema.Tables.RESULT;
import static mmgame.internal.store.schema.Tables.SCORE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Point;
import mmgame.internal.game.rules.Game;
import mmgame.internal.simulate.Simulation;
import mmgame.internal.simulate.totals.Interval;
import mmgame.internal.simulate.totals.ScoreSums;
import mmgame.internal.simulate.totals.Totals;
import mmgame.internal.store.db.Store;
import mmgame.internal.table.Row;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;

/** The stored simulations of one definition by this version of the samplers. */
public final class SimulatedResults {
  private static final List<Field<?>> COUNTS =
      List.of(
          RESULT.SEED,
          RESULT.TRIALS,
          RESULT.TIES,
          RESULT.WIN_COUNTS,
          RESULT.SHARED_COUNT,
          RESULT.UNFINISHED_COUNT,
          RESULT.TOTAL_ROUNDS,
          RESULT.RUN_ID);
  private static final List<Field<?>> ESTIMATES =
      List.of(
          RESULT.SAMPLER,
          RESULT.TIE,
          RESULT.WIN_A,
          RESULT.WIN_B,
          RESULT.MORE_WINS,
          RESULT.SHARED,
          RESULT.UNFINISHED,
          RESULT.ROUNDS,
          RESULT.TIE_LOW,
          RESULT.TIE_HIGH);

  private final ResultRows rows;
  private final Definition definition;

  /** One stream: a point, by its text, and a seed. */
  public record StreamKey(String point, long seed) {}

  /** Stored totals, and the run that computed them. */
  public record Stored(Totals totals, long run) {}

  /**
   * The totals of a stream's first trials. Unless the user {@code asked} for that many, they are
   * only a point to resume from.
   */
  public record Entry(Point point, long seed, Totals totals, boolean asked) {}

  public SimulatedResults(Store store, Definition definition) {
    this.rows = new ResultRows(store, definition);
    this.definition = definition;
  }

  /** The results of the points, with seeds and trials up to those given, by stream and trials. */
  public Map<StreamKey, NavigableMap<Long, Stored>> read(
      List<Point> points, LongSummaryStatistics seeds, long mostTrials, long each) {
    Condition wanted =
        DSL.and(
            RESULT.SAMPLER.eq(Simulation.SAMPLER_VERSION),
            ResultKey.span(RESULT.SEED, seeds.getMin(), seeds.getMax()),
            RESULT.TRIALS.le(mostTrials));
    Map<StreamKey, NavigableMap<Long, Stored>> found = new HashMap<>();
    for (Record row : rows.near(points, each, COUNTS, wanted)) {
      Totals totals = totals(row);
      found
          .computeIfAbsent(
              new StreamKey(rows.slots.text(row), row.get(RESULT.SEED)), unused -> new TreeMap<>())
          .put(totals.trials(), new Stored(totals, row.get(RESULT.RUN_ID)));
    }
    return found;
  }

  /** How far unfinished simulations have come, by stream. */
  public Map<StreamKey, List<Totals>> partials() {
    return rows.store
        .get(sql -> sql.fetch(PARTIAL_RESULT, ownPartials()))
        .intoGroups(SimulatedResults::key, SimulatedResults::totals);
  }

  private Condition ownPartials() {
    return PARTIAL_RESULT
        .DEFINITION_ID
        .eq(rows.slots.definitionId)
        .and(PARTIAL_RESULT.SAMPLER.eq(Simulation.SAMPLER_VERSION));
  }

  /** Both tables use the same column names. */
  private static <T> T get(Record row, Field<T> field) {
    return row.get(field.getName(), field.getType());
  }

  private static StreamKey key(Record row) {
    return new StreamKey(row.get(PARTIAL_RESULT.PARAMETERS), row.get(PARTIAL_RESULT.SEED));
  }

  public static Totals totals(Record row) {
    return new Totals(
        get(row, RESULT.TRIALS),
        get(row, RESULT.TIES),
        List.of(get(row, RESULT.WIN_COUNTS)),
        get(row, RESULT.SHARED_COUNT),
        get(row, RESULT.UNFINISHED_COUNT),
        get(row, RESULT.TOTAL_ROUNDS),
        MeanScores.get(row, SCORE.SUMS).map(ScoreSums::restore).orElse(ScoreSums.NONE));
  }

  /** Stores the tallies, and deletes the partial tallies that they supersede. */
  public void save(List<Entry> entries, long run) {
    List<Row> results =
        entries.stream().filter(Entry::asked).map(entry -> values(entry, run)).toList();
    rows.insert(Stream.concat(COUNTS.stream(), ESTIMATES.stream()).toList(), results);
    if (definition.hasScore()) {
      MeanScores.save(rows.store, entries.stream().filter(Entry::asked).map(this::score).toList());
    }
    Set<StreamKey> marked = new HashSet<>(partials().keySet());
    for (Entry entry : entries) {
      StreamKey stream = new StreamKey(entry.point.text(), entry.seed);
      if (marked.contains(stream)) {
        deletePartials(stream, PARTIAL_RESULT.TRIALS.le(entry.totals.trials()));
      }
      if (!entry.asked) {
        marked.add(stream);
        Row mark = Row.of(rows.slots.definitionId, stream.point, Simulation.SAMPLER_VERSION);
        rows.store.run(
            sql ->
                sql.insertInto(PARTIAL_RESULT)
                    .values(addCounts(mark, entry).add(entry.totals.scores().text()).toArray())
                    .execute());
      }
    }
  }

  private Row score(Entry entry) {
    Totals totals = entry.totals;
    Optional<Interval.Bounds> bounds =
        totals.scoreBounds(entry.point.game(), Interval.DEFAULT_CONFIDENCE);
    return Row.of(rows.slots.definitionId, entry.point.text(), Simulation.SAMPLER_VERSION)
        .append(entry.seed, totals.trials(), totals.meanScore().orElse(null), null)
        .add(totals.scores().text())
        .add(bounds.map(Interval.Bounds::low).orElse(null))
        .add(bounds.map(Interval.Bounds::high).orElse(null));
  }

  private void deletePartials(StreamKey stream, Condition which) {
    Condition ofStream =
        PARTIAL_RESULT.PARAMETERS.eq(stream.point).and(PARTIAL_RESULT.SEED.eq(stream.seed));
    rows.store.run(
        sql -> sql.deleteFrom(PARTIAL_RESULT).where(ownPartials(), ofStream, which).execute());
  }

  /**
   * Deletes the results and partial tallies that {@code doomed} picks. Returns the results' points.
   */
  public List<Point> delete(BiPredicate<Point, Totals> doomed, Cancellation cancellation) {
    List<Point> deleted = new ArrayList<>();
    rows.delete(
        true,
        result ->
            stored(result).filter(totals -> doomed.test(result.point(), totals)).isPresent()
                && deleted.add(result.point()),
        cancellation);
    partials()
        .forEach(
            (stream, tallies) -> {
              Point point = Point.restore(definition, stream.point);
              if (tallies.stream().anyMatch(totals -> doomed.test(point, totals))) {
                deletePartials(stream, DSL.noCondition());
              }
            });
    return deleted;
  }

  private Optional<Totals> stored(ResultRows.Identity result) {
    Condition wanted =
        DSL.and(
            RESULT.SAMPLER.gt(0), RESULT.SEED.eq(result.seed()), RESULT.TRIALS.eq(result.trials()));
    return rows.near(List.of(result.point()), 1, COUNTS, wanted).stream()
        .filter(row -> rows.slots.text(row).equals(result.point().text()))
        .map(SimulatedResults::totals)
        .findFirst();
  }

  /** Deletes the partial tallies of the streams that {@code doomed} picks. */
  public void deletePartials(BiPredicate<Point, Long> doomed) {
    for (StreamKey stream : partials().keySet()) {
      if (doomed.test(Point.restore(definition, stream.point), stream.seed)) {
        deletePartials(stream, DSL.noCondition());
      }
    }
  }

  private static Row addCounts(Row row, Entry entry) {
    Totals totals = entry.totals;
    return row.append(
        entry.seed,
        totals.trials(),
        totals.ties(),
        totals.wins().toArray(Long[]::new),
        totals.shared(),
        totals.unfinished(),
        totals.rounds());
  }

  private Row values(Entry entry, long run) {
    Totals totals = entry.totals;
    Game game = entry.point.game();
    Interval.Bounds bounds =
        Interval.WILSON.of(totals.ties(), totals.trials(), Interval.DEFAULT_CONFIDENCE);
    Row row = addCounts(rows.slots.key(entry.point), entry);
    row.append(run, Simulation.SAMPLER_VERSION, totals.share(totals.ties()));
    ResultRows.addWins(row, totals.winChances(game), win -> win, Double[]::new);
    return row.append(
        totals.share(totals.shared()),
        totals.share(totals.unfinished()),
        totals.meanRounds(game),
        bounds.low(),
        bounds.high());
  }
}
