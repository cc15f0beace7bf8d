package mmgame.internal.shell.command.solve;

import java.util.List;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Selection;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.session.Option;
import mmgame.internal.store.results.ScoreLaws;
import mmgame.internal.sweep.DistributionJob;
import mmgame.internal.sweep.Job;

/** Gives the chance of each score of a game or each value of a roll, or a summary of them. */
public final class ScoresCommand implements JobCommand {
  @Override
  public Manual manual() {
    return new Manual(
        "scores",
        "ROLL or GAME",
        "The distribution of a roll, or of a game's score",
        "A game needs 'scoring ROLL' or 'costing ROLL'. A score without bound goes on until less"
            + " than 1e-12 is left. `plot` then draws the bars.",
        Option.withSweep(RoundsCommand.SUMMARY, ExactCommand.DECIMAL),
        List.of(
            "scores 4d6kh3",
            "scores highest(3, times(n, d6)) n=3..8 --summary",
            "scores risk I1=5 I2=3 scoring a.left"));
  }

  @Override
  public Job job(Call call) {
    Selection selection = call.selection(Catalog::selectScored);
    if (!selection.definition().hasScore()) {
      throw new BadInputException(
          "This game has no score. Say what to count at its end, as in 'scoring a.left'. For its"
              + " length, use rounds.");
    }
    return new DistributionJob(
        ScoreLaws.KIND,
        selection.grid(),
        call.has(ExactCommand.DECIMAL),
        call.has(RoundsCommand.SUMMARY));
  }
}
