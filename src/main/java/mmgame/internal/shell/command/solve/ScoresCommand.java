package mmgame.internal.shell.command.solve;

import java.util.List;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Grid;
import mmgame.internal.game.selection.Selection;
import mmgame.internal.game.selection.Values;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.session.Option;
import mmgame.internal.sweep.DistributionJob;
import mmgame.internal.sweep.Job;
import mmgame.internal.sweep.SampleJob;
import mmgame.internal.sweep.SimulationJob;

/** Gives the chance of each score of a game or each value of a roll, or a summary of them. */
public final class ScoresCommand implements JobCommand {
  private static final Option TRIALS =
      Option.of("--trials", "N", "simulate so many games, with an interval for each row");
  private static final Option JOINT =
      Option.flag("--joint", "all measures together, with a column for each");
  private static final Option SEED =
      Option.of("--seed", "S", "the seed of those games (default 1)");

  @Override
  public Manual manual() {
    return new Manual(
        "scores",
        "ROLL or GAME",
        "The distribution of a roll, or of a game's score",
        "A game needs 'scoring ROLL', 'costing ROLL' or 'measuring ROLL, ROLL'. A score without"
            + " bound goes on until less than 1e-12 is left. `plot` then draws the bars, and a"
            + " simulated distribution over them.",
        Option.withSweep(
            RoundsCommand.SUMMARY,
            JOINT,
            ExactCommand.DECIMAL,
            Option.DIGITS,
            TRIALS,
            SEED,
            SimulateCommand.CONFIDENCE,
            SimulateCommand.INTERVAL),
        List.of(
            "scores 4d6kh3",
            "scores 2d6, 3d4 as small",
            "scores 4d6kh3 --trials 1000",
            "scores highest(3, times(n, d6)) n=3..8 --summary",
            "scores risk I1=5 I2=3 scoring a.left"));
  }

  @Override
  public Job job(Call call) {
    Selection selection = call.selection(Catalog::selectScored);
    List<String> rewards = selection.definition().distributed();
    if (rewards.isEmpty()) {
      throw new BadInputException(
          "This game has no score. Say what to count at its end, as in 'scoring a.left'. For its"
              + " length, use rounds.");
    }
    if (call.has(JOINT)
        && (rewards.size() < 2 || call.has(TRIALS) || call.has(RoundsCommand.SUMMARY))) {
      throw new BadInputException(
          "--joint needs two measures or more, as in: scores d4, d6 --joint. It takes no --trials"
              + " or --summary.");
    }
    if (call.has(TRIALS)) {
      return simulated(call, selection.grid());
    }
    for (Option option : List.of(SEED, SimulateCommand.CONFIDENCE, SimulateCommand.INTERVAL)) {
      if (call.has(option)) {
        throw new BadInputException(
            option.name() + " is for a simulated distribution. Add --trials N.");
      }
    }
    return new DistributionJob(
        call.has(JOINT) ? DistributionJob.Of.JOINT : DistributionJob.Of.REWARDS,
        selection.grid(),
        call.has(ExactCommand.DECIMAL),
        call.has(RoundsCommand.SUMMARY),
        ExactCommand.accuracy(call).digits());
  }

  private static Job simulated(Call call, Grid grid) {
    if (call.has(ExactCommand.DECIMAL) || call.digits() > Accuracy.DEFAULT_DIGITS) {
      throw new BadInputException(
          "A simulated distribution takes no --decimal, and at most 10 digits.");
    }
    Values trials = SimulationJob.trials(call.option(TRIALS).orElseThrow());
    Values seeds = SimulationJob.seeds(call.option(SEED).orElse("1"));
    if (trials.size() > 1 || seeds.size() > 1) {
      throw new BadInputException("For scores, --trials and --seed take one number each.");
    }
    return new SampleJob(
        grid,
        trials.get(0).longValue(),
        seeds.get(0).longValue(),
        call.has(RoundsCommand.SUMMARY),
        SimulateCommand.confidence(call),
        SimulateCommand.interval(call));
  }
}
