package mmgame.internal.shell.command.play;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import mmgame.internal.exact.choice.Advice;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.Pools;
import mmgame.internal.game.model.Layout;
import mmgame.internal.game.rules.Aim;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;
import mmgame.internal.shell.session.Console;
import mmgame.internal.simulate.Playthrough;
import mmgame.internal.table.Brief;

/** The user at the prompt as one of a game's players. She is told what each choice cost her. */
final class GuestPlayer implements Playthrough.Guest {
  private static final int LISTED = 12;

  private final int player;
  private final Game game;
  private final Console console;
  private final BiFunction<String, List<String>, String> answers;
  private int choices;
  private int slips;

  /** {@code answers} asks a question, with the usual answers to it. */
  GuestPlayer(
      Game game, String seat, Console console, BiFunction<String, List<String>, String> answers) {
    List<String> choosers =
        IntStream.range(0, game.seats().size())
            .filter(each -> game.seats().get(each).hand().chooses())
            .mapToObj(Game::letter)
            .toList();
    String letter = seat.toLowerCase(Locale.ROOT);
    if (!choosers.contains(letter)) {
      throw new BadInputException(
          choosers.isEmpty()
              ? "Nobody chooses in this game, so there is no seat to take. Leave out --as."
              : "--as takes a seat that chooses: "
                  + String.join(" or ", choosers).toUpperCase(Locale.ROOT).replace("OR", "or")
                  + ".");
    }
    this.player = new Layout(Tallies.none(game)).firstAt(letter.charAt(0) - 'a');
    this.game = game;
    this.console = console;
    this.answers = answers;
  }

  @Override
  public int player() {
    return player;
  }

  @Override
  public int pick(Advice advice) {
    if (advice.options().size() == 1) {
      return 0;
    }
    List<List<Expression>> options = advice.options().stream().map(Advice.Worth::option).toList();
    List<String> texts = options.stream().map(Pool::text).toList();
    StringJoiner known = new StringJoiner(" ", "  ", "");
    advice.known().forEach((name, value) -> known.add(name + "=" + Pool.text(value)));
    console.print(known.toString());
    console.flush();
    String listed =
        texts.size() <= LISTED
            ? String.join(", ", texts)
            : String.join(", ", texts.subList(0, 3)) + ", ... " + texts.get(texts.size() - 1);
    int picked = -1;
    while (picked < 0) {
      String answer = answers.apply("  " + advice.name() + " (" + listed + ")? ", texts).strip();
      picked = answer.isEmpty() ? advice.chosen() : placeOf(answer, options);
      if (picked < 0) {
        console.note("That is no option. Tab lists them, Enter takes the best, and Ctrl-C stops.");
      }
    }
    choices++;
    slips += advice.options().get(picked).cost() == 0 ? 0 : 1;
    console.print("  " + verdict(advice, advice.options().get(picked)));
    return picked;
  }

  private static int placeOf(String answer, List<List<Expression>> options) {
    try {
      return options.indexOf(Pools.read(answer));
    } catch (BadInputException e) {
      return -1;
    }
  }

  private String verdict(Advice advice, Advice.Worth picked) {
    if (Double.isNaN(advice.best().value())) {
      return "No strategy is sure to end the game from here.";
    }
    String measure = advice.aim().measure(game);
    if (picked.cost() == 0) {
      return "Best: " + measure + " is " + Brief.number(picked.value()) + ".";
    }
    String best = " The best was " + Pool.text(advice.best().option()) + ".";
    if (Double.isNaN(picked.cost())) {
      return (advice.aim() == Aim.ROUNDS
              ? "That gave up a sure win."
              : "The game may now never end.")
          + best;
    }
    return "That cost "
        + Brief.number(picked.cost())
        + ": "
        + measure
        + " is "
        + Brief.number(picked.value())
        + "."
        + best;
  }

  @Override
  public void sees(long round, String who, String shared, Playthrough.Turn turn) {
    String move = (shared + " " + Board.inWords(turn, game.rules(), true)).strip();
    String stock = turn.eaten() == 0 ? "" : ", " + turn.left() + " left";
    console.print("Round " + round + ", " + who + ": " + move + stock);
  }

  String summary() {
    return (choices - slips)
        + " of your "
        + Brief.count(choices, "choice")
        + (choices - slips == 1 ? " was" : " were")
        + " as good as any.";
  }
}
