package mmgame.internal.simulate;

import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.rules.Game;
import mmgame.internal.game.rules.RaceForm;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.game.selection.Point;
import mmgame.internal.simulate.totals.Totals;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole games, refereed and counted, by the fast samplers and by the plain player. */
@State(Scope.Thread)
public class SamplerKernels {
  private static final int GAMES = 1 << 14;

  @Param("original I=100")
  public String game = "";

  private final Cancellation never = new Cancellation();
  private Simulation fast;
  private Simulation plain;
  private long played;

  @Setup
  public void setUp() {
    Point point = Catalog.shipped().select(game).singlePoint("bench");
    fast = new Simulation(point, 1, never);
    plain = new Simulation(point, 1, SamplerKernels::plainSampler);
  }

  /** Each toss by itself: player by player for the paper's kind of game, and else by the rules. */
  private static GameSampler plainSampler(Game game) {
    return game.race().isPresent()
        ? new RaceSampler(RaceForm.of(game).orElseThrow(), TossSampler::new)
        : new PlainPlayer(game, false);
  }

  @Benchmark
  @OperationsPerInvocation(GAMES)
  public Totals fast() {
    played += GAMES;
    return fast.play(played, played + GAMES, never);
  }

  @Benchmark
  @OperationsPerInvocation(GAMES)
  public Totals plain() {
    played += GAMES;
    return plain.play(played, played + GAMES, never);
  }
}
