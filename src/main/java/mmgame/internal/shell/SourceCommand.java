package mmgame.internal.shell;

import java.util.List;

/** {@code source}. */
final class SourceCommand implements Command {
  @Override
  public Manual manual() {
    return new Manual(
        "source",
        "FILE",
        "Run a script",
        "It stops at its first error. Comments start with # or --.",
        List.of(),
        List.of("source setup.mm"));
  }

  @Override
  public void run(Call call) {
    call.dispatcher().source(call.session().commandFile(call.words(1, 1).get(0)));
  }
}
