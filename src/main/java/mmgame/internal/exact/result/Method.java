package mmgame.internal.exact.result;

import java.util.Locale;
import mmgame.internal.fault.BadInputException;

/** The methods that a user can insist on. */
public enum Method {
  AUTO,
  RECURRENCE,
  FORMULA,
  GF;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The refusal of a game that this method cannot solve. */
  public BadInputException unsuited() {
    return new BadInputException(
        "The method "
            + word()
            + " needs two players with fixed rational chances, within the cost limit"
            + (this == FORMULA ? ", or the evolving game with equal starts" : "")
            + ". Leave out --method.");
  }
}
