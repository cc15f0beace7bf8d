package mmgame.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.simulate.Simulation;

/** Large pools, the first time after start-up; and games with a deck, simulated on one thread. */
final class PoolBench {
  private static final Path QUESTIONS = Path.of("src/test/resources/reference/large-pools.jsonl");
  private static final Pattern SCRIPT = Pattern.compile("\"script\": \\[\"(.*?)\"]");

  private static final String DEAL =
      """
      { player with
          rest = if(count(deck) < 3, pool(1..13: 4), deck)
          hand = draw(3, rest)
          deck = without(rest, hand) from pool(1..13: 4)
          aces = aces + count(hand, 1) from 0
        for 100 rounds scoring aces }
      """;

  /** A die is 1, 2 or 3 by its color. With a d6 added, up to 4 is a brain, and from 7 a shot. */
  private static final String ZOMBIE =
      """
      { 2 players with
          kept = if(go, feet, pool())
          full = if(go and count(cup) + count(kept) >= 3, cup, without(pool(1: 6, 2: 4, 3: 3), kept))
          new = draw(3 - count(kept), full)
          cup = without(full, new) from pool()
          r = each(pool(kept, new), 10*(it + d6) + it)
          feet = each(r where 50 < it < 70, mod(it, 10)) from pool()
          brains = go*brains + count(r where it < 50) from 0
          shots = go*shots + count(r where it > 70) from 0
          go = (shots < 2 and total + brains < 13) from 0
          total = total + (not go and shots < 3)*brains from 0
          wins if total >= 13
          again if go
        in turns }
      """;

  private PoolBench() {}

  static void run(Launcher launcher) throws Exception {
    Benchmarks.header("roll, the first time after start-up", "mmgame", "ratio to `scores 2d6`");
    double small = launcher.afterStartUp("scores 2d6 --quiet");
    List<String> lines = new ArrayList<>();
    SCRIPT
        .matcher(Files.readString(QUESTIONS))
        .results()
        .forEach(found -> lines.add(found.group(1)));
    lines.add("scores count(alike(200d10))");
    for (String line : lines) {
      report(line, launcher.afterStartUp(line + " --quiet"), small);
    }
    String largest = "scores beats(100d10, 100d10)";
    report(largest, launcher.mmgame("1g", largest + " --quiet").seconds(), small);
    Benchmarks.header(
        "one game, warm, on one thread", "mmgame", "baseline", "its time", "ratio of times");
    compare("100 hands of three cards", DEAL, PlainDecks::deal);
    compare("Zombie Dice for two", ZOMBIE, PlainDecks::zombie);
  }

  private static void report(String line, double seconds, double baseline) {
    Benchmarks.row(
        Benchmarks.code(line.replace("scores ", "")),
        Benchmarks.time(seconds),
        Benchmarks.figure(seconds / baseline));
  }

  private static void compare(String name, String game, ToIntFunction<SplittableRandom> plain)
      throws Exception {
    int games = 20_000;
    Cancellation never = new Cancellation();
    Simulation simulation =
        new Simulation(Catalog.shipped().select(game).singlePoint("bench"), 1, never);
    SplittableRandom random = new SplittableRandom(1);
    Benchmarks.compare(
        name,
        warm(() -> simulation.play(0, games, never).trials()) / games,
        "a plain Java loop",
        warm(() -> IntStream.range(0, games).mapToLong(i -> plain.applyAsInt(random)).sum())
            / games);
  }

  /** The median time of nine runs. */
  private static double warm(LongSupplier work) throws Exception {
    return Processes.median(
        9,
        () -> {
          long start = System.nanoTime();
          if (work.getAsLong() == 0) {
            throw new IllegalStateException("Nothing was played.");
          }
          return (System.nanoTime() - start) / 1e9;
        });
  }
}
