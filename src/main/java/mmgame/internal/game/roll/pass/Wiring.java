package mmgame.internal.game.roll.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import mmgame.internal.number.Expression;

/**
 * The registers and the steps of a {@link Circuit}. At each value the sources show their counts one
 * after another, and each step runs as soon as all that it reads is known.
 */
final class Wiring {
  /** Work on the registers, at the value that has this place. */
  interface Step {
    void run(long[] registers, int place);
  }

  /** The values, in the order in which they are gone through. */
  final List<Expression> values;

  final boolean downward;
  final List<Strand> strands = new ArrayList<>();
  private final List<List<Step>> steps = new ArrayList<>();

  /** For the register of each count, the last stage that reads it. */
  private final Map<Integer, Integer> lastRead = new HashMap<>();

  private int registers;

  Wiring(List<Expression> values, boolean downward, int stages) {
    this.values = values;
    this.downward = downward;
    IntStream.range(0, stages).forEach(stage -> steps.add(new ArrayList<>()));
  }

  int register() {
    return registers++;
  }

  int width() {
    return registers;
  }

  /** A new strand, whose count is 0 until a step sets it. */
  Strand strand(int stage, long size, List<Strand> inputs, Strand.Bound bound) {
    Strand strand =
        new Strand(
            strands.size(), register(), Math.max(stage, stageOf(inputs)), size, inputs, bound);
    strands.add(strand);
    lastRead.put(strand.count(), strand.stage());
    return strand;
  }

  static int stageOf(List<Strand> strands) {
    return strands.stream().mapToInt(Strand::stage).max().orElse(0);
  }

  /** Adds a step that reads the counts of these strands. */
  void after(List<Strand> read, Step step) {
    at(stageOf(read), read, step);
  }

  /** The same at a stage that may be later than it need be. */
  void at(int stage, List<Strand> read, Step step) {
    steps.get(stage).add(step);
    read.forEach(strand -> lastRead.merge(strand.count(), stage, Math::max));
  }

  Step[] steps(int stage) {
    return steps.get(stage).toArray(Step[]::new);
  }

  /** The counts that no later stage reads. They are cleared, so that more states are equal. */
  int[] spentAfter(int stage) {
    return lastRead.entrySet().stream()
        .filter(last -> last.getValue() == stage)
        .mapToInt(Map.Entry::getKey)
        .toArray();
  }

  /** Something for each value. */
  long[] table(ToLongFunction<Expression> entry) {
    return values.stream().mapToLong(entry).toArray();
  }

  /** For each place, and for the end, the sum of a table from there on. */
  static long[] onward(long[] table) {
    long[] sums = new long[table.length + 1];
    for (int place = table.length - 1; place >= 0; place--) {
      sums[place] = table[place] + sums[place + 1];
    }
    return sums;
  }
}
