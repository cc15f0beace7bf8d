package mmgame.internal.store.maintenance;

import static mmgame.internal.store.schema.Tables.DEFINITION;
import static mmgame.internal.store.schema.Tables.FAULT;
import static mmgame.internal.store.schema.Tables.RESULT;
import static mmgame.internal.store.schema.Tables.RUN;
import static mmgame.internal.store.schema.Tables.WITHDRAWN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Definition;
import mmgame.internal.game.Point;
import mmgame.internal.store.db.Store;
import mmgame.internal.store.results.Durations;
import mmgame.internal.store.results.ExactResults;
import mmgame.internal.store.results.GameTable;
import mmgame.internal.store.results.Requests;
import mmgame.internal.store.results.SimulatedResults;
import mmgame.internal.table.Brief;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Searches a database once for each known fault, and deletes the results that it made wrong. */
public record Withdrawals(Store store) {
  private static final int NAMED = 5;

  /** Those of the faults for which the database has not been searched yet. */
  public List<KnownFault> pending(List<KnownFault> faults) {
    Set<String> searched =
        store.get(sql -> sql.select(FAULT.NAME).from(FAULT).fetchSet(FAULT.NAME));
    return faults.stream().filter(fault -> !searched.contains(fault.name())).toList();
  }

  /** A new database has nothing to search. */
  static void skipAll(DSLContext sql) {
    KnownFault.all()
        .forEach(fault -> sql.insertInto(FAULT).values(fault.name(), Store.now()).execute());
  }

  /**
   * One fault at a time, so that the user hears of those that are done even if a later one fails.
   */
  public void withdraw(List<KnownFault> faults, Consumer<String> notes, Cancellation cancellation) {
    for (KnownFault fault : pending(faults)) {
      List<Point> wrong = store.update(sql -> withdraw(sql, fault, cancellation));
      store.checkpoint();
      if (!wrong.isEmpty()) {
        notes.accept(note(fault, wrong));
      }
    }
  }

  private List<Point> withdraw(DSLContext sql, KnownFault fault, Cancellation cancellation) {
    sql.insertInto(FAULT).values(fault.name(), Store.now()).execute();
    List<Point> wrong = new ArrayList<>();
    Condition made =
        RESULT.RUN_ID.in(DSL.select(RUN.ID).from(RUN).where(RUN.VERSION.in(fault.releases())));
    Map<Integer, Definition> games =
        new HashMap<>(
            sql.selectFrom(DEFINITION)
                .fetchMap(DEFINITION.ID, row -> Definition.parse(row.get(DEFINITION.TEXT))));
    games.values().removeIf(fault.definitions().negate());
    Set<Integer> touched =
        fault.kinds().contains(KnownFault.Kind.EXACT) ? games.keySet() : Set.of();
    ExactResults.forEach(
        sql,
        fault.suspects().or(RESULT.DEFINITION_ID.in(touched)).and(made),
        (point, result) -> {
          BooleanSupplier confirmed =
              () -> Recomputation.isConfirmed(result, point.game(), cancellation);
          if (!isSound(fault, point, confirmed)) {
            wrong.add(point);
          }
        });
    wrong.stream()
        .collect(Collectors.groupingBy(Point::definition))
        .forEach(
            (definition, points) -> {
              new ExactResults(store, definition).delete(points);
              record(sql, fault, "exact", definition, points);
            });
    for (Definition definition : games.values()) {
      wrong.addAll(withdrawOthers(sql, fault, definition, cancellation));
    }
    return wrong;
  }

  /**
   * Deletes a game's wrong lengths, and all its suspect simulations, which could take hours to
   * confirm.
   */
  private List<Point> withdrawOthers(
      DSLContext sql, KnownFault fault, Definition definition, Cancellation cancellation) {
    List<Point> lengths = new ArrayList<>();
    Durations durations = new Durations(store, definition);
    if (fault.kinds().contains(KnownFault.Kind.ROUNDS)) {
      durations.delete(
          point ->
              !isSound(
                      fault, point, () -> Recomputation.isConfirmed(durations, point, cancellation))
                  && lengths.add(point),
          cancellation);
    }
    record(sql, fault, "rounds", definition, lengths);
    List<Point> simulated = new ArrayList<>();
    if (fault.kinds().contains(KnownFault.Kind.SIMULATE)) {
      simulated.addAll(
          new SimulatedResults(store, definition)
              .delete(
                  (point, totals) ->
                      !isSound(fault, point, () -> !fault.simulations().test(point.game(), totals)),
                  cancellation));
    }
    record(sql, fault, "simulate", definition, simulated);
    return Stream.concat(lengths.stream(), simulated.stream()).toList();
  }

  /** Lists the points as withdrawn, and pauses the requests of this kind that held them. */
  private void record(
      DSLContext sql, KnownFault fault, String kind, Definition definition, List<Point> points) {
    int id = new GameTable(store).id(definition);
    points.forEach(
        point -> sql.insertInto(WITHDRAWN).values(fault.name(), id, point.text()).execute());
    new Requests(store).reopen(kind, definition, points);
  }

  /** Whether a result is no suspect, or is confirmed. One that cannot be solved again is wrong. */
  private static boolean isSound(KnownFault fault, Point point, BooleanSupplier confirmed) {
    try {
      return !fault.games().test(point.game()) || confirmed.getAsBoolean();
    } catch (BadInputException e) {
      return false;
    }
  }

  private static String note(KnownFault fault, List<Point> wrong) {
    return "mmgame "
        + String.join(" and ", fault.releases())
        + " "
        + fault.effect()
        + ". "
        + Brief.count(wrong.size(), "stored result")
        + (wrong.size() == 1 ? " was" : " were")
        + " withdrawn; the same command or `resume` gives the right values:"
        + wrong.stream()
            .distinct()
            .limit(NAMED)
            .map(point -> "\n  " + (point.definition().spelled() + " " + point.label()).strip())
            .collect(Collectors.joining())
        + (Set.copyOf(wrong).size() > NAMED ? "\n  and more, listed in store.withdrawn" : "");
  }
}
