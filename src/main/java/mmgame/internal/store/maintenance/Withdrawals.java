package mmgame.internal.store.maintenance;

import static mmgame.internal.store.schema.Tables.FAULT;
import static mmgame.internal.store.schema.Tables.RESULT;
import static mmgame.internal.store.schema.Tables.RUN;
import static mmgame.internal.store.schema.Tables.WITHDRAWN;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Point;
import mmgame.internal.store.db.Store;
import mmgame.internal.store.results.ExactResult;
import mmgame.internal.store.results.ExactResults;
import mmgame.internal.store.results.GameTable;
import mmgame.internal.store.results.Requests;
import mmgame.internal.table.Brief;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Searches a database once for each known fault, and deletes the results that it made wrong. */
public record Withdrawals(Store store) {
  private static final int NAMED = 5;

  private Set<String> searched() {
    return store.get(sql -> sql.select(FAULT.NAME).from(FAULT).fetchSet(FAULT.NAME));
  }

  public boolean isDone(List<KnownFault> faults) {
    return searched().containsAll(faults.stream().map(KnownFault::name).toList());
  }

  /** A new database has nothing to search. */
  static void skipAll(DSLContext sql) {
    KnownFault.all()
        .forEach(fault -> sql.insertInto(FAULT).values(fault.name(), Store.now()).execute());
  }

  /** Returns a note for each fault that had made any. */
  public List<String> withdraw(List<KnownFault> faults, Cancellation cancellation) {
    Set<String> searched = searched();
    List<String> notes = new ArrayList<>();
    for (KnownFault fault : faults) {
      if (!searched.contains(fault.name())) {
        List<Point> wrong = store.update(sql -> withdraw(sql, fault, cancellation));
        store.checkpoint();
        if (!wrong.isEmpty()) {
          notes.add(note(fault, wrong));
        }
      }
    }
    return notes;
  }

  private List<Point> withdraw(DSLContext sql, KnownFault fault, Cancellation cancellation) {
    sql.insertInto(FAULT).values(fault.name(), Store.now()).execute();
    List<Point> wrong = new ArrayList<>();
    Condition made =
        RESULT.RUN_ID.in(DSL.select(RUN.ID).from(RUN).where(RUN.VERSION.in(fault.releases())));
    ExactResults.forEach(
        sql,
        fault.suspects().and(made),
        (point, result) -> {
          if (!isSound(point, result, cancellation)) {
            wrong.add(point);
          }
        });
    wrong.stream()
        .collect(Collectors.groupingBy(Point::definition))
        .forEach(
            (definition, points) -> {
              int id = new GameTable(store).id(definition);
              new ExactResults(store, definition).delete(points);
              points.forEach(
                  point ->
                      sql.insertInto(WITHDRAWN).values(fault.name(), id, point.text()).execute());
              new Requests(store).reopen("exact", definition, points);
            });
    return wrong;
  }

  /** Whether solving again confirms a result. One that cannot be solved again counts as wrong. */
  private static boolean isSound(Point point, ExactResult result, Cancellation cancellation) {
    try {
      return result.isConfirmed(point.game(), cancellation);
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
        + " withdrawn; `exact` or `resume` gives the right values:"
        + wrong.stream()
            .limit(NAMED)
            .map(point -> "\n  " + (point.definition().spelled() + " " + point.label()).strip())
            .collect(Collectors.joining())
        + (wrong.size() > NAMED ? "\n  and more, listed in store.withdrawn" : "");
  }
}
