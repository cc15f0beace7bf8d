package mmgame.internal.game.roll.pass;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/**
 * The readings of a {@link Pass}, as work on a few registers at each value. It accepts pools of
 * fractions that can be read in one direction.
 */
final class Circuit {
  final Wiring wiring;
  final List<Strands.Source> sources;
  private final Strands strands;
  private final List<Gauges.Gauge> gauges;

  /** For each strand, a bound on its members to come, and whether any reading needs them. */
  private final long[] most;

  private final boolean[] needed;

  private Circuit(
      Pass pass,
      List<? extends Supply<?>> supplies,
      Roller known,
      List<Expression> values,
      boolean downward) {
    this.wiring = new Wiring(values, downward, supplies.size());
    this.strands = new Strands(pass, supplies, wiring, known);
    this.gauges = pass.readings().stream().map(new Gauges(wiring, strands)::of).toList();
    // A source that nothing reads is still rolled.
    pass.sources().keySet().forEach(name -> strands.of(new Expression.Name(name)));
    this.sources = strands.sources;
    this.most = new long[wiring.strands.size()];
    this.needed = new boolean[most.length];
  }

  /** {@code known} works out what is not left to chance. */
  static Circuit of(Pass pass, List<? extends Supply<?>> supplies, Roller known) {
    // A trial without values shows which there are, and which way round is better.
    Strands trial = new Circuit(pass, supplies, known, List.of(), true).strands;
    Set<Expression> values = new HashSet<>(trial.constants);
    supplies.forEach(supply -> values.addAll(supply.faces()));
    boolean downward =
        pass.readings().stream().anyMatch(reading -> reading.kind() == PoolReading.Kind.BEATS)
            || (!trial.isStuck && (trial.keepsNear || !trial.keepsFar));
    if (values.stream().anyMatch(value -> value.rational().isEmpty())) {
      throw Pass.declined();
    }
    List<Expression> sorted =
        values.stream().sorted(downward ? Numbers.HIGHEST_FIRST : Numbers::compare).toList();
    Circuit circuit = new Circuit(pass, supplies, known, sorted, downward);
    if (circuit.strands.isStuck) {
      throw Pass.declined();
    }
    return circuit;
  }

  /**
   * Whether any reading can still change, at this place or later. It also settles which sources
   * those readings {@link #needs}.
   */
  boolean isOpen(long[] registers, int place) {
    List<Strand> all = wiring.strands;
    for (int i = 0; i < most.length; i++) {
      most[i] = all.get(i).bound().at(registers, place, most);
      needed[i] = false;
    }
    boolean open = false;
    for (Gauges.Gauge gauge : gauges) {
      if (gauge.mayChange().at(registers, place, most) > 0) {
        open = true;
        need(gauge.inputs());
      }
    }
    for (int i = most.length - 1; i >= 0; i--) {
      if (needed[i] && most[i] > 0) {
        need(all.get(i).inputs());
      }
    }
    return open;
  }

  private void need(List<Strand> inputs) {
    for (int i = 0; i < inputs.size(); i++) {
      needed[inputs.get(i).number()] = true;
    }
  }

  boolean needs(Strands.Source source) {
    return needed[source.strand().number()];
  }

  /** The registers that decide the readings. */
  int[] results() {
    return gauges.stream()
        .flatMap(gauge -> gauge.results().stream())
        .mapToInt(result -> result)
        .toArray();
  }
}
