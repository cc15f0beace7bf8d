package mmgame.internal.store.results;

import java.util.Locale;
import java.util.OptionalLong;
import mmgame.internal.game.selection.Selection;

/**
 * A stored command that asked for results.
 *
 * @param number what the user knows it by; a single point has one only while it is cut short
 * @param options what, besides the game and its values, is needed to run it again
 */
public record Request(
    long id,
    OptionalLong number,
    String kind,
    Selection selection,
    String options,
    String command,
    State state,
    long done,
    long total) {
  /** Stands in for a request that could not be stored. No row has its id. */
  public static Request unrecorded(
      String kind, Selection selection, String options, String command, long total) {
    return new Request(
        -1, OptionalLong.empty(), kind, selection, options, command, State.RUNNING, 0, total);
  }

  Request recorded(long id, OptionalLong number) {
    return new Request(id, number, kind, selection, options, command, state, done, total);
  }

  /** The status of a request. */
  public enum State {
    RUNNING,
    PAUSED,
    DONE,
    FAILED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
