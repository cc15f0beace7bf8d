package mmgame.internal.game.model;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.roll.ChoiceRoll;
import mmgame.internal.game.roll.Enumerator;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.rules.Binding;
import mmgame.internal.game.rules.Ending;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.LateRounds;
import mmgame.internal.game.rules.Named;
import mmgame.internal.game.rules.Rules;
import mmgame.internal.game.rules.Seat;
import mmgame.internal.game.rules.Tallies;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.Scope;
import mmgame.internal.game.value.Weights;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/**
 * The rules at work: who rolls what in each {@link Phase}, and what comes of it. An instance
 * belongs to one thread.
 */
public final class Moves {

  public final Layout layout;
  private final Rules rules;
  private final int players;
  final Landing landing;
  private final Way nothing;
  final Stages stages;
  final AfterMove afterMove;

  /** The players who have choices. */
  private final BitSet choosers = new BitSet();

  /** With a cycle, only the rounds up to its end are told apart. */
  Moves(Tallies game, Optional<LateRounds.Cycle> cycle) {
    this.layout = new Layout(game);
    this.rules = game.rest().rules();
    this.players = layout.players();
    this.landing = new Landing(layout, rules, cycle);
    this.nothing = new Way(layout);
    this.stages = new Stages(layout, rules);
    this.afterMove = new AfterMove(layout, rules, landing, nothing);
    for (int player = 0; player < players; player++) {
      choosers.set(player, layout.seat(player).hand().chooses());
    }
  }

  /** Whether the step from this state is a move. */
  public boolean isMove(long[] state) {
    return state[layout.phase] == Phase.OPENING.slot() || state[layout.phase] == Phase.MOVE.slot();
  }

  /** Whether a player moves in the step from this state. */
  public boolean moves(long[] state, int player) {
    return isMove(state) && (rules.inTurns() ? player == landing.mover(state) : state[player] > 0);
  }

  /** The player with choices who moves in the step from this state, or -1. */
  int chooser(long[] state) {
    if (layout.stage < 0 || !isMove(state)) {
      return -1;
    }
    int player = rules.inTurns() ? landing.mover(state) : choosers.nextSetBit(0);
    return choosers.get(player) && state[player] > 0 ? player : -1;
  }

  /** The player who is to choose at this state, or -1. */
  public int decider(long[] state) {
    int player = chooser(state);
    return player >= 0 && Stages.isDecision(stages.of(state, player)) ? player : -1;
  }

  /** The options of a decision, as ways of equal weight. */
  <W> Distribution<Way, W> options(long[] state, Weights<W> numbers) {
    int player = decider(state);
    int stage = stages.of(state, player);
    Named choice = stages.names(player).get(Stages.settled(stage));
    Enumerator<W> rolls =
        new Enumerator<>(settled(state, player, layout.scope(state, player)), numbers);
    List<List<Expression>> options =
        atState(
            state,
            player,
            () -> ((ChoiceRoll) choice.roll()).options(choice.name(), rolls.withoutDice()));
    if (options.isEmpty()) {
      throw new BadInputException(
          Game.letter(layout.seatOf(player)).toUpperCase(Locale.ROOT)
              + " has no option for "
              + choice.name()
              + " at "
              + new StateText(layout).describe(state)
              + new Decisions(this).earlierInWords(state)
              + ". Leave her one that is always open, such as 0.");
    }
    Map<Way, W> ways = new LinkedHashMap<>();
    for (List<Expression> option : options) {
      ways.put(
          stages.waiting(nothing, Stages.settled(stage), List.of(option), stage + 1, player),
          numbers.of(1));
    }
    return Distribution.of(numbers, ways);
  }

  /** How many of a player's names were settled in earlier stages of her move. */
  private int settledCount(long[] state, int player) {
    return player == chooser(state) ? Stages.settled(stages.of(state, player)) : 0;
  }

  /** The scope with those names. */
  private Scope settled(long[] state, int player, Scope scope) {
    return Named.scope(
        stages.names(player), stages.values(state, 2 * settledCount(state, player)), scope);
  }

  <R> R roll(long[] state, Rolling<R> rolling) {
    return switch (layout.phase(state)) {
      case SETUP -> setup(state, rolling);
      case OPENING, MOVE -> move(state, rolling);
      case TESTS, LATE_TESTS -> afterMove.tests(state, rolling);
      case VERDICT -> afterMove.verdict(state, rolling);
      case PAYMENT -> afterMove.payment(state, rolling);
    };
  }

  private <R> R setup(long[] state, Rolling<R> rolling) {
    List<Named> shared = Named.firstValues(rules.shared());
    Scope table = layout.scope(state, 0);
    return rolling.names(
        shared,
        Binding.TABLE,
        table,
        values -> {
          R all = rolling.certain(keeping(shared, values, Binding.TABLE));
          for (int i = 0; i < players; i++) {
            int player = i;
            Scope scope = Named.scope(shared, values, table);
            Seat seat = layout.seat(player);
            if (seat.rolledStart().isPresent()) {
              all =
                  rolling.both(
                      all,
                      rolling.number(
                          seat.rolledStart().get(),
                          player,
                          scope,
                          start -> rolling.certain(starting(player, start))));
            }
            List<Named> own = Named.firstValues(seat.hand().names());
            all =
                rolling.both(
                    all,
                    rolling.names(
                        own, player, scope, first -> rolling.certain(keeping(own, first, player))));
          }
          return all;
        });
  }

  private Way starting(int player, Expression rolled) {
    long start = Numbers.whole(rolled, "start", 1);
    Way way = nothing.with(player, layout.seat(player).start() - start);
    int slot = layout.slot(Layout.START, player);
    return slot < 0 ? way : way.with(slot, start);
  }

  private <R> R move(long[] state, Rolling<R> rolling) {
    List<Named> shared = layout.opensRound(state) ? rules.shared() : List.of();
    return atState(
        state,
        0,
        () ->
            rolling.names(
                shared,
                Binding.TABLE,
                layout.scope(state, 0),
                values -> {
                  R all = rolling.certain(keeping(shared, values, Binding.TABLE));
                  // The others roll only once a chooser has made her last choice.
                  int chooser = chooser(state);
                  boolean whole = chooser < 0 || stages.isLast(stages.of(state, chooser), chooser);
                  for (int player = 0; player < players; player++) {
                    if (whole ? moves(state, player) : player == chooser) {
                      all =
                          rolling.both(
                              all,
                              own(
                                  state,
                                  player,
                                  Named.scope(shared, values, layout.scope(state, player)),
                                  rolling));
                    }
                  }
                  return all;
                }));
  }

  /** One player's names, as far as her next choice. After the last of them comes her bite. */
  private <R> R own(long[] state, int player, Scope table, Rolling<R> rolling) {
    List<Named> all = stages.names(player);
    int from = settledCount(state, player);
    int to = stages.nextChoice(2 * from, player);
    List<Named> names = all.subList(from, to);
    Scope scope = settled(state, player, table);
    return atState(
        state,
        player,
        () ->
            rolling.names(
                names,
                player,
                scope,
                values -> {
                  Way way = scoring(nothing, names, values, player);
                  if (to < all.size()) {
                    return rolling.certain(stages.waiting(way, from, values, 2 * to + 1, player));
                  }
                  if (from > 0) {
                    way = storing(way, all, stages.values(state, 2 * from), player);
                    way = stages.finishing(way, player);
                  }
                  Way kept = storing(way, names, values, player);
                  return rolling.bite(
                      player,
                      Named.scope(names, values, scope),
                      bite -> kept.with(rules.target(player), bite));
                }));
  }

  /** The way that keeps those of the names that have a slot, and scores the tallies. */
  private Way keeping(List<Named> names, List<List<Expression>> values, int owner) {
    return storing(scoring(nothing, names, values, owner), names, values, owner);
  }

  private Way storing(Way before, List<Named> names, List<List<Expression>> values, int owner) {
    Way way = before;
    for (int i = 0; i < values.size(); i++) {
      String name = names.get(i).name();
      int slot = layout.slot(name, owner);
      way = slot < 0 ? way : way.with(slot, layout.number(name, slot, values.get(i)));
    }
    return way;
  }

  private Way scoring(Way before, List<Named> names, List<List<Expression>> values, int owner) {
    Way way = before;
    for (int i = 0; i < values.size(); i++) {
      List<Expression> factors = layout.place(names.get(i).name(), owner).factors();
      for (int reward = 0; reward < factors.size(); reward++) {
        way =
            way.gaining(
                reward,
                Numbers.apply(Operator.TIMES, factors.get(reward), Numbers.sum(values.get(i))),
                layout);
      }
    }
    return way;
  }

  /** Runs {@code work}, and says in any mistake that it finds how the game stood. */
  private <T> T atState(long[] state, int player, Supplier<T> work) {
    return layout.seat(player).hand().atState(work, () -> new StateText(layout).describe(state));
  }

  /**
   * Plays the step from a state a die at a time, in place, and returns its {@link Ending}. {@code
   * gains} hears what it adds to a reward, and that reward's number.
   */
  public int play(long[] state, IntFunction<Roller.Source> dice, ObjIntConsumer<Expression> gains) {
    Way way = roll(state, new Rolling.Once(layout, dice));
    way.pay(layout, gains);
    return landing.follow(state.clone(), way.slots, state);
  }
}
