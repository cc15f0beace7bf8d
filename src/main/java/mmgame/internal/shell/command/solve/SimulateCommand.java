package mmgame.internal.shell.command.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Rational;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.session.Option;
import mmgame.internal.simulate.totals.Interval;
import mmgame.internal.sweep.Job;
import mmgame.internal.sweep.SimulationJob;

/** Estimates a game's outcomes by playing it, on top of the trials that are stored already. */
public final class SimulateCommand implements JobCommand {
  private static final Option TRIALS =
      Option.of("--trials", "N", "how many games, or a list (default 100000)");
  private static final Option SEED = Option.of("--seed", "S", "the seed, or a list (default 1)");
  static final Option CONFIDENCE =
      Option.of("--confidence", "C", "the level of the intervals (default 0.99)");
  static final Option INTERVAL =
      new Option(
          "--interval",
          "I",
          "the kind of interval (default wilson)",
          Arrays.stream(Interval.values()).map(Interval::word).toList());

  @Override
  public Manual manual() {
    return new Manual(
        "simulate",
        "ROLL or GAME",
        "Estimates from games played at random",
        "The result depends only on the game, the seed and the trials. More trials build on the "
            + "stored ones.",
        Option.withSweep(TRIALS, SEED, CONFIDENCE, INTERVAL),
        List.of(
            "simulate evolving I=10 lambda=0.5",
            "simulate original I=5 --trials 10,100,1000,1e4,1e5"));
  }

  @Override
  public Job job(Call call) {
    return new SimulationJob(
        call.selection(Catalog::selectGameOrRoll).grid(),
        SimulationJob.trials(call.option(TRIALS).orElse("100000")),
        SimulationJob.seeds(call.option(SEED).orElse("1")),
        confidence(call),
        interval(call));
  }

  static double confidence(Call call) {
    return call.option(CONFIDENCE).map(SimulateCommand::level).orElse(Interval.DEFAULT_CONFIDENCE);
  }

  static Interval interval(Call call) {
    return call.choice(INTERVAL, Interval.values()).orElse(Interval.WILSON);
  }

  /** 0.95 or 95%. */
  private static double level(String text) {
    Cursor cursor = new Cursor(text);
    Optional<Rational> level =
        cursor.number().map(number -> cursor.take("%") ? number.over(Rational.of(100)) : number);
    if (level.isEmpty() || !cursor.atEnd()) {
      throw cursor.error("--confidence takes one number with a decimal point, such as 0.95.");
    }
    return level.get().doubleValue();
  }
}
