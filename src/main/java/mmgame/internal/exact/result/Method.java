package mmgame.internal.exact.result;

import java.util.Locale;

/** The methods that a user can insist on. */
public enum Method {
  AUTO,
  RECURRENCE,
  FORMULA,
  GF;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
