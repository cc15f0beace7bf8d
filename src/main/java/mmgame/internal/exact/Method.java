package mmgame.internal.exact;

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
