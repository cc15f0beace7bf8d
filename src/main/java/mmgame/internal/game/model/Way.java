package mmgame.internal.game.model;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.game.value.StateIndex;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;
import org.jspecify.annotations.Nullable;

/** One result of a step's rolls. Ways are not changed once they are made. */
final class Way {
  /** In a slot that is no stock: it keeps its value. */
  static final long KEEP = Long.MIN_VALUE;

  /** For each stock what comes off it, and for any other slot its new value. */
  final long[] slots;

  /** What it adds to each reward, as the layout numbers amounts. */
  private final long[] gains;

  /** The way in which nothing changes. */
  Way(Layout layout) {
    this(new long[layout.round], new long[layout.rewards.size()]);
    Arrays.fill(slots, layout.phase, layout.round, KEEP);
  }

  private Way(long[] slots, long[] gains) {
    this.slots = slots;
    this.gains = gains;
  }

  Way with(int slot, long value) {
    long[] changed = slots.clone();
    changed[slot] = value;
    return with(changed);
  }

  Way with(long[] otherSlots) {
    return new Way(otherSlots, gains);
  }

  /** This way with so much more for a reward. */
  Way gaining(int reward, Expression more, Layout layout) {
    long[] changed = gains.clone();
    changed[reward] = layout.gain(Numbers.apply(Operator.PLUS, gain(reward, layout), more));
    return new Way(slots, changed);
  }

  boolean pays(int reward) {
    return gains[reward] != 0;
  }

  Expression gain(int reward, Layout layout) {
    return layout.pool(gains[reward]).get(0);
  }

  /** Tells what it adds to each reward that it changes, with that reward's number. */
  void pay(Layout layout, ObjIntConsumer<Expression> paid) {
    for (int reward = 0; reward < gains.length; reward++) {
      if (pays(reward)) {
        paid.accept(gain(reward, layout), reward);
      }
    }
  }

  /** This way and a later one together. */
  Way then(Way later, Layout layout) {
    long[] joined = slots.clone();
    for (int slot = 0; slot < layout.round; slot++) {
      if (slot < layout.phase) {
        joined[slot] += later.slots[slot];
      } else if (later.slots[slot] != KEEP) {
        joined[slot] = later.slots[slot];
      }
    }
    Way both = with(joined);
    for (int reward = 0; reward < gains.length; reward++) {
      both = later.pays(reward) ? both.gaining(reward, later.gain(reward, layout), layout) : both;
    }
    return both;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Way that
        && Arrays.equals(slots, that.slots)
        && Arrays.equals(gains, that.gains);
  }

  @Override
  public int hashCode() {
    return StateIndex.hash(slots, 0, slots.length) + StateIndex.hash(gains, 0, gains.length);
  }
}
