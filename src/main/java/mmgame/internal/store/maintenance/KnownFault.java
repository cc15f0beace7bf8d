package mmgame.internal.store.maintenance;

import static mmgame.internal.store.schema.Tables.RESULT;

import java.util.List;
import mmgame.internal.store.results.PackedText;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/**
 * A fault of earlier releases that may have stored wrong exact results. When a later release first
 * opens a database, {@link Withdrawals} solves the suspects again, and deletes those that differ.
 *
 * @param name how a database remembers that it was searched; it never changes
 * @param releases the versions that had the fault
 * @param effect what it did, for the note to the user
 * @param suspects picks every row that it may have made, and few others
 */
public record KnownFault(String name, List<String> releases, String effect, Condition suspects) {
  public static List<KnownFault> all() {
    return List.of(
        new KnownFault(
            "wrong-winner-of-two-coins",
            List.of("1.0.0"),
            "could name the wrong winner of two coins in a very long game",
            DSL.and(
                RESULT.TIE.eq(0.0),
                RESULT.WIN_A.plus(RESULT.WIN_B).eq(1.0),
                RESULT.MORE_WINS.isNull(),
                RESULT.DIGITS.ge(19),
                RESULT.TIE_TEXT.eq(PackedText.pack("<1e-280")))));
  }
}
