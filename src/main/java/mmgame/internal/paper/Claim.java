package mmgame.internal.paper;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.Predicate;
import mmgame.internal.table.Brief;

/** A statement of the paper beside what mmgame finds. */
record Claim(String claim, String paper, String ours, Verdict verdict, String remark) {
  /** What the comparison gives. */
  enum Verdict {
    AGREES,
    DIFFERS,
    UNCHECKED
  }

  static Claim of(String claim, String paper, String ours, boolean holds) {
    return new Claim(claim, paper, ours, holds ? Verdict.AGREES : Verdict.DIFFERS, "");
  }

  /** A printed decimal agrees if ours gives its digits when rounded, or when cut off. */
  static Claim ofDecimal(String claim, String paper, double ours) {
    BigDecimal printed = new BigDecimal(paper);
    Predicate<RoundingMode> gives =
        mode -> BigDecimal.valueOf(ours).setScale(printed.scale(), mode).compareTo(printed) == 0;
    Claim found =
        of(
            claim,
            paper,
            Brief.number(ours),
            gives.test(RoundingMode.HALF_UP) || gives.test(RoundingMode.DOWN));
    return found.agrees() && !gives.test(RoundingMode.HALF_UP)
        ? found.noting("The paper cuts the decimals off.")
        : found;
  }

  boolean agrees() {
    return verdict == Verdict.AGREES;
  }

  Claim noting(String more) {
    return new Claim(claim, paper, ours, verdict, (remark + " " + more).strip());
  }

  /** With the reason, if it differs. */
  Claim explained(String reason) {
    return agrees() ? this : noting(reason);
  }

  /** A claim about the paper's full grid cannot be judged from a smaller one. */
  Claim onlyAtFullSize(boolean quick) {
    return quick
        ? new Claim(
            claim, paper, ours, Verdict.UNCHECKED, "A quick run is too small to judge this.")
        : this;
  }

  String verdictWord() {
    return verdict.name().toLowerCase(Locale.ROOT);
  }
}
