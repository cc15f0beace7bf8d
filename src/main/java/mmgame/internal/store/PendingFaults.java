package mmgame.internal.store;

import java.util.List;
import java.util.function.Consumer;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.FailureException;
import mmgame.internal.game.Definition;
import mmgame.internal.store.db.Store;
import mmgame.internal.store.maintenance.KnownFault;
import mmgame.internal.store.maintenance.Withdrawals;

/**
 * The known faults for which a database has not been searched yet. The search has to write. Until
 * it can, SQL reads the database with a warning, and no command answers from a suspect result.
 */
final class PendingFaults {
  private final Store store;
  private final Consumer<String> notes;
  private List<KnownFault> pending = KnownFault.all();

  PendingFaults(Store store, Consumer<String> notes) {
    this.store = store;
    this.notes = notes;
  }

  /** Withdraws the wrong results, or else warns of them. */
  void withdrawOrWarn(Cancellation cancellation) {
    try {
      withdraw(cancellation);
    } catch (FailureException e) {
      notes.accept(
          "Some stored results may be wrong, by faults of earlier releases. SQL shows them until"
              + " they can be withdrawn. "
              + e.getMessage());
    }
  }

  /** Withdraws the wrong results if this game may have any, and fails if that cannot be done. */
  void clear(Definition game, Cancellation cancellation) {
    if (pending.stream().anyMatch(fault -> fault.mayTouch(store, game))) {
      try {
        withdraw(cancellation);
      } catch (FailureException e) {
        throw new FailureException(
            "An earlier release may have stored wrong results of this game, and they must be"
                + " withdrawn first. "
                + e.getMessage(),
            e);
      }
    }
  }

  private void withdraw(Cancellation cancellation) {
    Withdrawals withdrawals = new Withdrawals(store);
    pending = withdrawals.pending(pending);
    if (!pending.isEmpty()) {
      store.briefly(true, () -> withdrawals.withdraw(pending, notes, cancellation));
    }
    pending = List.of();
  }
}
