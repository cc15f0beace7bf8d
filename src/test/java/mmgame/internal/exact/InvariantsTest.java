package mmgame.internal.exact;

import static mmgame.internal.exact.Solving.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.Reference;
import mmgame.internal.Slow;
import mmgame.internal.exact.result.Method;
import mmgame.internal.exact.result.Outcomes;
import mmgame.internal.exact.result.Solution;
import mmgame.internal.exact.workspace.Workspace;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.LimitException;
import mmgame.internal.game.rules.Game;
import mmgame.internal.number.Decimals;
import mmgame.internal.number.Quantity;
import org.junit.jupiter.api.Test;

/**
 * What must hold of any answer. These need no oracle, so they reach chances of 1e-1000 and starts
 * of 1e15. A game that is refused, or that would take long, is passed over.
 */
class InvariantsTest {
  private static final int GAMES = Integer.getInteger("invariants.games", 250);
  private static final List<String> CHANCES =
      List.of(
          "1/2",
          "1/3",
          "0.9",
          "1",
          "1e-3",
          "1e-9",
          "1e-17",
          "1e-160",
          "1e-300",
          "3e-308",
          "1e-320",
          "1e-1000",
          "1-1e-7",
          "1-1e-17",
          "1-1e-320",
          "exp(-800)");
  private static final long[] SIZES = {
    1, 1, 3, 10, 100, 10_000, 1_000_000_000, 100_000_000_000_000L
  };

  /** A hand has {@code %1$d} wherever a bite stands for one sweet. */
  private record Player(long start, String hand) {
    String text(long scale) {
      return start * scale + ": " + hand.formatted(scale);
    }
  }

  private static Player player(Random random, String sharedChance) {
    String chance =
        random.nextBoolean() ? sharedChance : CHANCES.get(random.nextInt(CHANCES.size()));
    String coin = "coin(%1$d," + chance + ")";
    String hand =
        switch (random.nextInt(6)) {
          case 0 -> coin + "+coin(2*%1$d," + sharedChance + ")";
          case 1 -> "faces(%1$d,3*%1$d)";
          default -> coin;
        };
    return new Player((1 + random.nextInt(9)) * SIZES[random.nextInt(SIZES.length)], hand);
  }

  /** Runs the check on seeded games, and asserts that it took on a fair share of them. */
  private static void forGames(long seed, Predicate<List<Player>> check) {
    Random random = new Random(seed);
    int checked = 0;
    for (int i = 0; i < GAMES; i++) {
      String chance = CHANCES.get(random.nextInt(CHANCES.size()));
      checked +=
          check.test(
                  Stream.generate(() -> player(random, chance)).limit(i % 4 == 0 ? 3 : 2).toList())
              ? 1
              : 0;
    }
    assertThat(checked).isGreaterThan(GAMES / 3);
  }

  private static Optional<Solution> solve(List<Player> players, long scale) {
    Game game =
        Reference.game(
            players.stream().map(player -> player.text(scale)).collect(Collectors.joining(" vs ")));
    Workspace work = new Workspace(Solving.DECIMAL, new Cancellation());
    try {
      return new RacePlanner(work)
              .raceSolvers.stream()
                  .map(RacePlanner.RaceSolver::solver)
                  .anyMatch(solver -> solver.cost(game.race().orElseThrow()) < 3e7)
          ? Optional.of(new Exact(Solving.DECIMAL, Method.AUTO, new Cancellation()).solve(game))
          : Optional.empty();
    } catch (LimitException e) {
      return Optional.empty();
    }
  }

  /** A chance that is only known to be tiny counts as 0. */
  private static BigDecimal chance(Quantity value) {
    return value instanceof Quantity.Decimal known && Decimals.exponent(known.value()) >= -280
        ? known.value()
        : BigDecimal.ZERO;
  }

  private static void assertSame(
      Object game, Outcomes<Quantity> found, Outcomes<Quantity> expected) {
    Function<Outcomes<Quantity>, List<Quantity>> values =
        outcomes -> outcomes.<Quantity>map(value -> new Quantity.Decimal(chance(value))).all();
    for (int i = 0; i < values.apply(found).size(); i++) {
      assertClose(
          game + ", value " + i,
          values.apply(found).get(i),
          values.apply(expected).get(i),
          new BigDecimal("2e-10"));
    }
  }

  @Test
  void outcomesAddUpToOne() {
    forGames(
        1,
        players ->
            solve(players, 1)
                .map(
                    found -> {
                      Outcomes<BigDecimal> all = found.outcomes().map(InvariantsTest::chance);
                      List<BigDecimal> chances =
                          Stream.concat(
                                  all.wins().stream(),
                                  Stream.of(all.tie(), all.shared(), all.unfinished()))
                              .toList();

                      assertThat(chances)
                          .as("%s", players)
                          .allMatch(
                              chance ->
                                  chance.signum() >= 0 && chance.compareTo(BigDecimal.ONE) <= 0);
                      assertThat(chances.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                          .as("%s", players)
                          .isCloseTo(BigDecimal.ONE, within(found.error()));
                      assertThat(all.rounds())
                          .as("%s", players)
                          .isGreaterThanOrEqualTo(BigDecimal.ONE);
                      return true;
                    })
                .orElse(false));
  }

  @Slow
  @Test
  void swappingSeatsSwapsTheAnswer() {
    forGames(
        2,
        players -> {
          List<Player> swapped = new ArrayList<>(players);
          Collections.reverse(swapped);
          return solve(players, 1)
              .map(
                  found -> {
                    // Whatever is easy from one seat is solved from the other.
                    Outcomes<Quantity> other =
                        Solving.solve(
                                swapped.stream()
                                    .map(player -> player.text(1))
                                    .collect(Collectors.joining(" vs ")),
                                Solving.DECIMAL,
                                Method.AUTO)
                            .outcomes();
                    List<Quantity> wins = new ArrayList<>(other.wins());
                    Collections.reverse(wins);
                    assertSame(players, other.withWins(wins), found.outcomes());
                    return true;
                  })
              .orElse(false);
        });
  }

  @Slow
  @Test
  void scalingStartsAndBitesTogetherChangesNothing() {
    forGames(
        3,
        players -> {
          long scale =
              Math.min(
                  300_000_000_000_000L,
                  1_000_000_000_000_000L
                      / players.stream().mapToLong(Player::start).max().orElseThrow());
          return solve(players, 1)
              .flatMap(
                  found ->
                      solve(players, scale)
                          .map(
                              scaled -> {
                                assertSame(players, scaled.outcomes(), found.outcomes());
                                return true;
                              }))
              .orElse(false);
        });
  }

  @Slow
  @Test
  void oneMoreSweetNeverHurts() {
    forGames(
        4,
        players -> {
          List<Player> richer = new ArrayList<>(players);
          richer.set(0, new Player(players.get(0).start + 1, players.get(0).hand));
          return solve(players, 1)
              .flatMap(
                  found ->
                      solve(richer, 1)
                          .map(
                              more -> {
                                Outcomes<BigDecimal> before =
                                    found.outcomes().map(InvariantsTest::chance);
                                Outcomes<BigDecimal> after =
                                    more.outcomes().map(InvariantsTest::chance);
                                BigDecimal slack =
                                    BigDecimal.ONE.add(found.error()).add(more.error());

                                assertThat(after.wins().get(0).multiply(slack))
                                    .as("%s", players)
                                    .isGreaterThanOrEqualTo(before.wins().get(0));
                                assertThat(before.wins().get(1).multiply(slack))
                                    .as("%s", players)
                                    .isGreaterThanOrEqualTo(after.wins().get(1));
                                assertThat(after.rounds().multiply(slack))
                                    .as("%s", players)
                                    .isGreaterThanOrEqualTo(before.rounds());
                                return true;
                              }))
              .orElse(false);
        });
  }
}
