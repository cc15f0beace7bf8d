package mmgame.internal.shell.command.solve;

import java.util.Arrays;
import java.util.List;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.shell.command.Call;
import mmgame.internal.shell.session.Option;
import mmgame.internal.sweep.ExactJob;
import mmgame.internal.sweep.Job;

/** Solves a game, or each point of a sweep, and stores the results for reuse. */
public final class ExactCommand implements JobCommand {

  static final Option DECIMAL = Option.flag("--decimal", "skip the fractions, for huge games");
  private static final Option METHOD =
      new Option(
          "--method",
          "M",
          "run this method for the tie, even on a stored game",
          Arrays.stream(Method.values()).map(Method::word).toList());

  @Override
  public Manual manual() {
    return new Manual(
        "exact",
        "GAME",
        "The chances of a tie and of each win, and the mean length",
        "Fractions where all chances are rational, and else decimals. A list or a range of values "
            + "makes a sweep. `help game` tells how to write a game.",
        Option.withSweep(DECIMAL, Option.DIGITS, METHOD),
        List.of(
            "exact game3 I=3",
            "exact biased I=1,2,5 p=0..1:0.25",
            "exact original I=1e6 --decimal",
            "exact 3 of 10: coin(1)"));
  }

  @Override
  public Job job(Call call) {
    return new ExactJob(
        call.selection(Catalog::selectAsked).grid(),
        accuracy(call),
        call.choice(METHOD, Method.values()).orElse(Method.AUTO));
  }

  static Accuracy accuracy(Call call) {
    return new Accuracy(
        call.has(DECIMAL),
        call.option(Option.DIGITS).map(Option::digits).orElse(Accuracy.DEFAULT_DIGITS));
  }
}
