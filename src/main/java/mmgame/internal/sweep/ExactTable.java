package mmgame.internal.sweep;

import static mmgame.internal.table.ResultColumn.ERROR;
import static mmgame.internal.table.ResultColumn.METHOD;
import static mmgame.internal.table.ResultColumn.REUSED;
import static mmgame.internal.table.ResultColumn.ROUNDS;
import static mmgame.internal.table.ResultColumn.ROUNDS_FRACTION;
import static mmgame.internal.table.ResultColumn.SHARED;
import static mmgame.internal.table.ResultColumn.SHARED_FRACTION;
import static mmgame.internal.table.ResultColumn.TIE;
import static mmgame.internal.table.ResultColumn.TIE_FRACTION;
import static mmgame.internal.table.ResultColumn.UNFINISHED;
import static mmgame.internal.table.ResultColumn.WIN_SEAT;
import static mmgame.internal.table.ResultColumn.WIN_SEAT_FRACTION;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import mmgame.internal.exact.result.Outcome;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.game.Point;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Quantity;
import mmgame.internal.store.results.ExactResult;
import mmgame.internal.store.results.ExactResults;
import mmgame.internal.table.Column;
import mmgame.internal.table.ResultColumn;
import mmgame.internal.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * The table of {@code exact}: a row for each point, with each outcome as a decimal and a fraction.
 */
final class ExactTable extends GridTable {
  private static final int DOUBLE_DIGITS = 15;
  private static final double NEARLY_ONE = 1 - 1e-6;
  private static final BigDecimal DOUBLE_ROUNDING = new BigDecimal("2.3e-16");
  private static final MathContext UPWARD = new MathContext(2, RoundingMode.UP);

  private final ExactJob job;

  private final List<String> names;
  private final Map<String, Outcome> outcomes;
  private final Blocks blocks;
  private final ResultLayout<ExactResults.Stored> layout;

  ExactTable(ExactJob job, Run run) {
    super(job, run);
    this.job = job;
    this.blocks = new Blocks(grid, 200);
    this.layout = layout();
    this.names = names();
    this.outcomes = OutcomeColumns.of(grid.definition());
  }

  private ResultLayout<ExactResults.Stored> layout() {
    return new ResultLayout<ExactResults.Stored>(grid.definition())
        .add(TIE, stored -> decimal(stored, Outcome.TIE))
        .addPerSeat(WIN_SEAT, (stored, seat) -> decimal(stored, new Outcome(Ending.win(seat))))
        .addIfCrowd(SHARED, stored -> decimal(stored, new Outcome(Ending.SHARED)))
        .add(UNFINISHED, stored -> decimal(stored, new Outcome(Ending.UNFINISHED)))
        .add(ROUNDS, stored -> decimal(stored, Outcome.ROUNDS))
        .add(ERROR, stored -> error(stored.result()))
        .add(TIE_FRACTION, stored -> fraction(stored, Outcomes::tie))
        .addPerSeat(
            WIN_SEAT_FRACTION, (stored, seat) -> fraction(stored, all -> all.wins().get(seat)))
        .addIfCrowd(SHARED_FRACTION, stored -> fraction(stored, Outcomes::shared))
        .add(ROUNDS_FRACTION, stored -> fraction(stored, Outcomes::rounds))
        .add(METHOD, stored -> stored.result().method())
        .add(REUSED, stored -> run.reused(stored.run()))
        .add(ResultColumn.UNFINISHED_FRACTION, stored -> fraction(stored, Outcomes::unfinished))
        .addIfScored(ResultColumn.SCORE, stored -> decimal(stored, Outcome.SCORE))
        .addIfScored(ResultColumn.SCORE_FRACTION, stored -> fraction(stored, Outcome.SCORE::of));
  }

  @Override
  public List<Column> columns() {
    return layout.columns();
  }

  @Override
  List<String> resultHighlights() {
    Game game = grid.point(0).game();
    boolean fractions = job.accuracy().wantsFractions(game.hasFractions());
    boolean alone = game.players() == 1 && !grid.definition().isCrowd();
    List<String> endings = outcomeHighlights(aboveZero());
    boolean ties = endings.contains(TIE.label());
    String fraction = ties ? TIE_FRACTION.label() : WIN_SEAT_FRACTION.label(Game.letter(0));
    if (alone && !game.rules().hasLastRound() && game.rules().until().isEmpty()) {
      fraction = ROUNDS_FRACTION.label();
    }
    if (game.hasScore()) {
      fraction = ResultColumn.SCORE_FRACTION.label();
    }
    return joined(
        labelIf(game.hasScore(), ResultColumn.SCORE),
        endings,
        List.of(ROUNDS.label(), fractions ? fraction : ERROR.label()));
  }

  @Override
  long parts() {
    return blocks.count();
  }

  @Override
  boolean scanPart(long part, Predicate<Row> visitor) {
    List<Point> points = blocks.points(part);
    Map<String, ExactResults.Stored> stored = ExactResults.KIND.find(results, points);
    return points.stream()
        .map(
            point ->
                row(
                    point,
                    Optional.ofNullable(stored.get(point.text()))
                        .orElseThrow(() -> missing(point))))
        .allMatch(visitor);
  }

  /**
   * A chance that is nearly 1 falls short of it by the sum of the others, which keeps its digits.
   */
  private Row row(Point point, ExactResults.Stored stored) {
    Row row = layout.row(point, stored);
    ExactResult result = stored.result();
    outcomes.forEach(
        (name, outcome) -> {
          boolean isChance = !outcome.equals(Outcome.ROUNDS) && !outcome.equals(Outcome.SCORE);
          if (isChance && outcome.of(result.values()) > NEARLY_ONE && !result.hasUnknownChance()) {
            row.setShortfall(names.indexOf(name), result.allBut(outcome.ending(), point.game()));
          }
        });
    return row;
  }

  /** An outcome's fraction, or null if it is infinite, missing or known only as a decimal. */
  private static @Nullable String fraction(
      ExactResults.Stored stored, Function<Outcomes<String>, String> outcome) {
    String text = outcome.apply(stored.result().texts());
    return stored.result().isFraction() && !Character.isLetter(text.charAt(0)) ? text : null;
  }

  /**
   * The stored double if it is precise enough, or else the text rounded to the digits asked for.
   */
  private @Nullable Object decimal(ExactResults.Stored stored, Outcome outcome) {
    ExactResult result = stored.result();
    double value = outcome.of(result.values());
    if (Double.isNaN(value)) {
      return null;
    }
    int digits = job.accuracy().digits();
    if (digits <= DOUBLE_DIGITS && Math.abs(value) >= Double.MIN_NORMAL && Double.isFinite(value)) {
      return value;
    }
    MathContext rounding =
        new MathContext(Math.max(digits, DOUBLE_DIGITS + 2), RoundingMode.HALF_EVEN);
    Quantity quantity = Quantity.restore(outcome.of(result.texts()), result.isFraction());
    if (quantity instanceof Quantity.Fraction || quantity instanceof Quantity.Decimal) {
      return Quantity.decimal(quantity, rounding);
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
