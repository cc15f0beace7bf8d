package mmgame.internal.game.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.Spelling;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Reward;
import mmgame.internal.game.rules.Scoring;

/** The measures that a solver is to find. */
public record Query(List<Measure> measures) {
  private static final List<Query> OUTCOMES =
      IntStream.rangeClosed(0, Game.MAX_SEATS).mapToObj(Query::listOutcomes).toList();

  public static Query of(Measure... measures) {
    return new Query(Stream.of(measures).distinct().toList());
  }

  /** The chance of each ending that all games have, and the length. */
  public static Query ofOutcomes(int seats) {
    return OUTCOMES.get(seats);
  }

  private static Query listOutcomes(int seats) {
    List<Measure> all = new ArrayList<>(List.of(Measure.TIE));
    IntStream.range(0, seats).mapToObj(Measure::win).forEach(all::add);
    all.addAll(List.of(Measure.SHARED, Measure.UNFINISHED, Measure.ROUNDS));
    return new Query(List.copyOf(all));
  }

  /**
   * All that a game has: its outcomes unless it is about the long run, and the mean of each reward.
   */
  public static Query ofAll(int seats, boolean hasLoss, Scoring scoring) {
    Query all = hasLoss ? ofOutcomes(seats).with(Measure.LOSS) : ofOutcomes(seats);
    all = scoring.isLongRun() ? of() : all;
    for (Reward reward : scoring.rewards()) {
      all = reward.name().equals(Reward.GIVEN) ? all : all.with(Measure.meanOf(reward.name()));
    }
    return scoring.given().isPresent() ? all.with(Measure.GIVEN) : all;
  }

  /** The same under the condition of a game, if it has one. */
  public Query under(Game game) {
    return game.hasGiven() ? with(Measure.GIVEN) : this;
  }

  public boolean isGiven() {
    return asks(Measure.GIVEN);
  }

  public static Query ofAll(Game game) {
    return ofAll(game.seats().size(), game.rules().hasLoss(), game.rules().scoring());
  }

  /** The same without the rewards. */
  public static Query ofOutcomes(Game game) {
    return ofAll(game.seats().size(), game.rules().hasLoss(), Scoring.NONE);
  }

  public boolean asks(Measure measure) {
    return measures.contains(measure);
  }

  public Query with(Measure measure) {
    return asks(measure)
        ? this
        : new Query(Stream.concat(measures.stream(), Stream.of(measure)).toList());
  }

  /** Its means of rewards. */
  public List<Measure> means() {
    return measures.stream().filter(Measure::isMean).toList();
  }

  /** The game without the rewards that are not asked for, which may leave it fewer states. */
  public Game narrow(Game game) {
    return game.paying(reward -> asks(Measure.meanOf(reward)));
  }

  /** The measure with this column. */
  public Measure named(String column) {
    return measures.stream()
        .filter(measure -> measure.column().equals(column))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "This game has no outcome "
                        + Spelling.quote(column)
                        + ". Choose from "
                        + measures.stream().map(Measure::column).collect(Collectors.joining(", "))
                        + (column.equals(Reward.SCORE) ? ", or add 'scoring ROLL'." : ".")));
  }

  /** A value for each measure. */
  public <T> Measured<T> answer(Function<Measure, T> value) {
    List<T> values = new ArrayList<>(measures.size());
    measures.forEach(measure -> values.add(value.apply(measure)));
    return new Measured<>(this, values);
  }

  /** Its measures that not every game has, and which so come last among the columns. */
  public List<Measure> extras() {
    return measures.stream()
        .filter(measure -> measure.isMean() || measure.equals(Measure.LOSS))
        .toList();
  }
}
