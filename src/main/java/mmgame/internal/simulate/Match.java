package mmgame.internal.simulate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.exact.choice.Advice;
import mmgame.internal.exact.choice.BestPlay;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.model.GameModel;
import mmgame.internal.game.model.StateText;
import mmgame.internal.game.model.Traps;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.selection.Point;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Pool;
import mmgame.internal.number.Expression;
import mmgame.internal.simulate.random.RandomStream;
import mmgame.internal.simulate.random.RandomStreams;

/** One seeded game as it is played, a die at a time. Players who choose follow best play. */
final class Match {
  final GameModel<BigInteger> model;
  final long[] state;

  /** The table's dice, and then each player's. */
  final List<RecordedDice> dice;

  /** What each reward has come to so far. */
  final List<Expression> paid;

  /** Whether the last step was one of 'wins if' and 'loses if'. */
  boolean tested;

  private final Optional<BestPlay> best;
  private final Optional<Playthrough.Guest> guest;
  private final Traps traps;
  private final List<RandomStream> random;

  Match(Point point, long seed, Optional<Playthrough.Guest> guest, Cancellation cancellation) {
    Game game = point.game();
    this.guest = guest;
    this.best =
        game.chooses()
            ? Optional.of(new BestPlay(game, new Workspace(Accuracy.DEFAULT, cancellation)))
            : Optional.empty();
    this.model =
        best.map(play -> play.solver().chain.model())
            .orElseGet(
                () -> GameModel.of(Tallies.none(game), BiteTable.CHANCE_DIGITS, cancellation));
    this.paid = new ArrayList<>(Collections.nCopies(model.layout.rewards.size(), Numbers.ZERO));
    this.traps = new Traps(model);
    this.state = model.layout.start();
    RandomStreams streams = RandomStreams.of(point, seed);
    // The shared rolls have the stream before the first player's.
    this.random =
        IntStream.range(-1, model.layout.players())
            .mapToObj(player -> streams.random(-1, player))
            .toList();
    this.dice = Stream.generate(() -> new RecordedDice(cancellation)).limit(random.size()).toList();
  }

  /** Forgets what the dice have shown. */
  void clearDice() {
    IntStream.range(0, dice.size()).forEach(i -> dice.get(i).use(random.get(i)));
  }

  /** Plays one step, and returns its {@link Ending}. */
  int step() {
    tested = model.layout.isTests(state);
    int player = model.moves().decider(state);
    if (player < 0) {
      return model
          .moves()
          .play(
              state,
              each -> dice.get(each + 1),
              (amount, reward) -> paid.set(reward, Numbers.sum(List.of(paid.get(reward), amount))));
    }
    Advice advice = best.orElseThrow().advice(number());
    int option =
        guest
            .filter(user -> user.player() == player)
            .map(user -> user.pick(advice))
            .orElse(advice.chosen());
    dice.get(player + 1)
        .shows(advice.name() + "=" + Pool.text(advice.options().get(option).option()));
    return model.follow(state.clone(), model.step(state), option, state);
  }

  private int number() {
    return best.orElseThrow().solver().chain.process.find(state);
  }

  /** What a player and the table remember, or for -1 all. Tallies show as the rewards so far. */
  String memory(int player) {
    StringBuilder text = new StringBuilder(new StateText(model.layout).memory(state, player));
    for (int reward = 0; reward < paid.size() && model.layout.hasTallies(); reward++) {
      if (reward != model.layout.given) {
        text.append(' ')
            .append(model.layout.rewards.get(reward))
            .append('=')
            .append(paid.get(reward));
      }
    }
    return text.toString().strip();
  }

  /** Whether the game can never end. Where stocks can rise that is slow, and so is asked seldom. */
  boolean isTrapped(int played) {
    if (best.isPresent() && guest.isEmpty()) {
      return best.get().solver().shape().isTrap(number());
    }
    if (model.mayRise() && Integer.bitCount(played) != 1) {
      return false;
    }
    return model.layout.opensRound(state) ? traps.holds(state) : traps.holdsRound(state);
  }
}
