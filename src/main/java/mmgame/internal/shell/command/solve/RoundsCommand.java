package mmgame.internal.shell.command.solve;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.session.Option;
import mmgame.internal.sweep.DistributionJob;
import mmgame.internal.sweep.Job;
import mmgame.internal.table.NamedRow;

/** Gives the chance that a game ends in each round, or a summary of that distribution. */
public final class RoundsCommand implements JobCommand {
  static final Option SUMMARY =
      Option.flag("--summary", "one row a game: mean, variance, quantiles and tail");

  @Override
  public Manual manual() {
    return new Manual(
        "rounds",
        "GAME",
        "The distribution of a game's length, round by round",
        "The rows start at the first round in which the game can end, and stop when less than "
            + "1e-12 is left.",
        Option.withSweep(SUMMARY),
        List.of("rounds game3 I=5 d1=2 d2=3", "rounds original I=1..5 --summary"));
  }

  @Override
  public Job job(Call call) {
    return new DistributionJob(
        DistributionJob.Of.LENGTH,
        call.game().grid(),
        false,
        call.has(SUMMARY),
        Accuracy.DEFAULT_DIGITS);
  }

  /** The summary row of one game. */
  static String inWords(NamedRow row, int digits) {
    Function<String, String> value =
        name -> row.get(name) == null ? "unknown" : row.brief(name, digits);
    String quantiles =
        Stream.of("05", "25", "75", "95", "99")
            .map(level -> Integer.parseInt(level) + "%: " + value.apply("q" + level))
            .collect(Collectors.joining(", "));
    return "mean "
        + value.apply("mean")
        + ", variance "
        + value.apply("variance")
        + ", median "
        + value.apply("median")
        + "\nquantiles "
        + quantiles
        + (row.names().contains("unfinished") || !row.isZero("tail")
            ? "\ntail left out " + value.apply("tail")
            : "")
        + (!row.names().contains("unfinished") || row.isZero("unfinished")
            ? ""
            : "\nunfinished " + value.apply("unfinished"));
  }
}
