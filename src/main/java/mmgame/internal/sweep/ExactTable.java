package mmgame.internal.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.Point;
import mmgame.internal.number.Quantity;
import mmgame.internal.store.results.ExactResult;
import mmgame.internal.store.results.ExactResults;
import mmgame.internal.table.Column;
import mmgame.internal.table.Row;

/** The table of {@code exact}. */
final class ExactTable extends GridTable {
  private static final int DOUBLE_DIGITS = 15;
  private static final BigDecimal DOUBLE_ROUNDING = new BigDecimal("2.3e-16");
  private static final MathContext UPWARD = new MathContext(2, RoundingMode.UP);

  private final ExactJob job;
  private final Run run;

  ExactTable(ExactJob job, Run run) {
    super(job.grid());
    this.job = job;
    this.run = run;
  }

  @Override
  List<Column> resultColumns() {
    return Stream.concat(
            of(
                Column.Type.NUMBER,
                List.of(
                    List.of("tie"),
                    perSeat("win_%s"),
                    ifCrowd("shared"),
                    List.of("unfinished", "rounds", "error")))
                .stream(),
            of(
                Column.Type.TEXT,
                List.of(
                    List.of("tie_fraction"),
                    perSeat("win_%s_fraction"),
                    ifCrowd("shared_fraction"),
                    List.of("rounds_fraction", "method", "reused")))
                .stream())
        .toList();
  }

  @Override
  List<String> resultHighlights() {
    boolean fractions = job.accuracy().wantsFractions(job.grid().point(0).game().hasFractions());
    return Stream.of(
            List.of("tie"),
            winHighlights(),
            List.of("rounds", fractions ? "tie_fraction" : "error", "reused"))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(job.total());
  }

  @Override
  public void scan(Cancellation cancellation, Predicate<Row> visitor) {
    ExactResults results = new ExactResults(run.store(), job.grid().definition());
    Blocks blocks = new Blocks(job.grid(), 200);
    for (long block = 0; block < blocks.count(); block++) {
      List<Point> points = blocks.points(block);
      Map<String, ExactResults.Stored> stored = results.read(points);
      for (Point point : points) {
        cancellation.check();
        ExactResults.Stored found = stored.get(point.text());
        if (found == null) {
          throw missing(point);
        }
        if (!visitor.test(row(point, found.result()).add(run.reused(found.run())))) {
          return;
        }
      }
    }
  }

  private Row row(Point point, ExactResult result) {
    Outcomes<String> texts = result.texts();
    Outcomes<Double> values = result.values();
    BiFunction<String, Double, Object> decimal =
        (text, value) -> decimal(text, value, result.isFraction());
    Row row = start(point).add(decimal.apply(texts.tie(), values.tie()));
    addPerSeat(
        row,
        IntStream.range(0, texts.wins().size())
            .mapToObj(i -> decimal.apply(texts.wins().get(i), values.wins().get(i)))
            .toList());
    row.addAll(ifCrowd(decimal.apply(texts.shared(), values.shared())));
    row.add(decimal.apply(texts.unfinished(), values.unfinished()))
        .add(decimal.apply(texts.rounds(), values.rounds()))
        .add(error(result));
    List<String> fractions = new ArrayList<>(List.of(texts.tie()));
    fractions.addAll(texts.wins().size() > 1 ? texts.wins() : List.of(texts.wins().get(0), ""));
    fractions.addAll(ifCrowd(texts.shared()));
    fractions.add(texts.rounds().equals(Quantity.INFINITY.text()) ? "" : texts.rounds());
    fractions.forEach(
        fraction -> row.add(result.isFraction() && !fraction.isEmpty() ? fraction : null));
    return row.add(result.method());
  }

  /** The double where it will do, and else as many digits of the text as were asked for. */
  private Object decimal(String text, double value, boolean fraction) {
    int digits = job.accuracy().digits();
    if (digits <= DOUBLE_DIGITS && value >= Double.MIN_NORMAL && value < Double.POSITIVE_INFINITY) {
      return value;
    }
    MathContext rounding =
        new MathContext(Math.max(digits, DOUBLE_DIGITS + 2), RoundingMode.HALF_EVEN);
    Quantity quantity = Quantity.restore(text, fraction);
    if (quantity instanceof Quantity.Fraction exact) {
      return exact.value().toDecimal(rounding);
    }
    if (quantity instanceof Quantity.Decimal known) {
      return known.value().round(rounding);
    }
    return quantity instanceof Quantity.Below ? quantity : value;
  }

  /** The solver's error, and that of rounding to the digits that are printed. */
  private BigDecimal error(ExactResult result) {
    int digits = job.accuracy().digits();
    BigDecimal printing =
        digits <= DOUBLE_DIGITS
            ? DOUBLE_ROUNDING
            : BigDecimal.valueOf(5, Math.max(digits, DOUBLE_DIGITS + 2));
    return result.isFraction()
        ? BigDecimal.ZERO
        : new BigDecimal(result.error()).add(printing, UPWARD);
  }
}
