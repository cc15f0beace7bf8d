package mmgame.internal.imports;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import mmgame.internal.fault.Spelling;
import org.jspecify.annotations.Nullable;

/** Notices a last row that sums up the others, by its label or by its values. */
final class TotalRow {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)((grand|sub)"
              + " ?)?(totals?|sum|sums|summe|gesamt|totale|somme|mean|average|合計|合计|итого)\\W*+");

  /** With fewer rows above it, a row is too often their sum by chance. */
  private static final int LEAST_ROWS = 3;

  private final Map<NumberStyle, double[]> sums = new EnumMap<>(NumberStyle.class);
  private Records.@Nullable Line last;
  private long above;

  TotalRow(int columns) {
    Arrays.stream(NumberStyle.values()).forEach(style -> sums.put(style, new double[columns]));
  }

  void see(Records.Line line) {
    Records.Line earlier = last;
    if (earlier != null) {
      above++;
      for (NumberStyle style : NumberStyle.values()) {
        double[] sum = requireNonNull(sums.get(style));
        for (int i = 0; i < sum.length; i++) {
          sum[i] += style.read(earlier.cells().get(i)).map(Number::doubleValue).orElse(0.0);
        }
      }
    }
    last = line;
  }

  Optional<String> note(NumberStyle style) {
    if (last == null || above == 0 || !(isLabelled(last) || addsUp(last, style))) {
      return Optional.empty();
    }
    return Optional.of(
        "The last row, on line "
            + last.number()
            + ", looks like a total: "
            + Spelling.quote(String.join(", ", last.cells()))
            + ". It is imported too, so delete it before you average or fit.");
  }

  private static boolean isLabelled(Records.Line line) {
    return line.cells().stream().anyMatch(cell -> LABEL.matcher(cell).matches());
  }

  private boolean addsUp(Records.Line line, NumberStyle style) {
    double[] sum = requireNonNull(sums.get(style));
    boolean some = false;
    for (int i = 0; i < sum.length; i++) {
      double value = style.read(line.cells().get(i)).map(Number::doubleValue).orElse(sum[i]);
      if (!(Math.abs(value - sum[i]) <= 1e-9 * Math.abs(value))) {
        return false;
      }
      some |= value != 0 && NumberStyle.looksNumeric(line.cells().get(i));
    }
    return some && above >= LEAST_ROWS;
  }
}
