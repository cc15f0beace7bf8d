package mmgame.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import mmgame.internal.game.selection.Point;
import mmgame.internal.store.results.ResultRows;
import mmgame.internal.store.results.SimulatedResults;

/** A simulation's streams, one for each point and seed, in blocks that one query looks up. */
final class StreamBlocks {
  private static final int MOST_ROWS = 400;

  private final SimulationJob job;
  private final ResultRows results;
  private final Blocks pointBlocks;
  private final int seedsPerBlock;
  private final long mostTrials;

  /** A stream, and what is stored of it by number of trials. */
  record Found(
      Point point,
      SimulatedResults.StreamKey key,
      NavigableMap<Long, SimulatedResults.Stored> stored) {
    long seed() {
      return key.seed();
    }
  }

  StreamBlocks(SimulationJob job, ResultRows results) {
    this.job = job;
    this.results = results;
    int streams = (int) Math.max(1, MOST_ROWS / job.trials().size());
    this.seedsPerBlock = (int) Math.min(streams, job.seeds().size());
    this.pointBlocks = new Blocks(job.grid(), streams / seedsPerBlock);
    this.mostTrials = Collections.max(job.trialCounts());
  }

  private long seedBlocks() {
    return (job.seeds().size() - 1) / seedsPerBlock + 1;
  }

  long count() {
    return pointBlocks.count() * seedBlocks();
  }

  List<Point> points(long block) {
    return pointBlocks.points(block / seedBlocks());
  }

  List<Found> lookUp(long block) {
    List<Point> points = points(block);
    long firstSeed = block % seedBlocks() * seedsPerBlock;
    long[] seeds =
        LongStream.range(firstSeed, Math.min(firstSeed + seedsPerBlock, job.seeds().size()))
            .map(i -> job.seeds().get(i).longValue())
            .toArray();
    var stored =
        SimulatedResults.KIND.find(
            results,
            points,
            Arrays.stream(seeds).summaryStatistics(),
            mostTrials,
            seeds.length * job.trials().size());
    List<Found> found = new ArrayList<>();
    for (Point point : points) {
      for (long seed : seeds) {
        var key = new SimulatedResults.StreamKey(point.text(), seed);
        found.add(new Found(point, key, stored.getOrDefault(key, new TreeMap<>())));
      }
    }
    return found;
  }
}
