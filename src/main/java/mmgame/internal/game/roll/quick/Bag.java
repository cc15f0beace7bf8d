package mmgame.internal.game.roll.quick;

import java.util.Arrays;
import java.util.List;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;

/** A pool of whole numbers from high to low, in room that is used again. */
public final class Bag {
  static final int MAX_MEMBERS = 100_000;

  private long[] members = new long[8];
  private int size;

  public int size() {
    return size;
  }

  long get(int place) {
    return members[place];
  }

  Bag clear() {
    size = 0;
    return this;
  }

  /** Adds a member at the end. Unless it is the lowest, the bag must then be {@link #sorted}. */
  Bag add(long member) {
    makeRoom(size + 1);
    members[size++] = member;
    return this;
  }

  /** The same for the members of another from one place up to another. */
  Bag add(Bag other, int from, int to) {
    makeRoom(size + to - from);
    System.arraycopy(other.members, from, members, size, to - from);
    size += to - from;
    return this;
  }

  private void makeRoom(int needed) {
    if (needed > members.length) {
      members =
          Arrays.copyOf(
              members, (int) Math.min(MAX_MEMBERS, 2 * Unfit.unless(0, needed, MAX_MEMBERS)));
    }
  }

  public Bag set(Bag other) {
    return clear().add(other, 0, other.size);
  }

  public Bag set(long member) {
    return clear().add(member);
  }

  Bag set(List<Expression> pool) {
    clear();
    pool.forEach(member -> add(whole(member)));
    return sorted();
  }

  static long whole(Expression value) {
    return value.wholeIn(Long.MIN_VALUE, Long.MAX_VALUE).orElseThrow(Unfit::new);
  }

  /** Keeps so many at random, by the first steps of a Fisher-Yates shuffle. */
  Bag drawn(int count, Roller.Source dice) {
    for (int i = 0; i < count; i++) {
      swap(i, i + (int) dice.below(size - (long) i));
      dice.counts();
    }
    size = count;
    return sorted();
  }

  private void swap(int a, int b) {
    long member = members[a];
    members[a] = members[b];
    members[b] = member;
  }

  Bag sorted() {
    if (size > 24) {
      Arrays.sort(members, 0, size);
      for (int i = 0; i < size / 2; i++) {
        swap(i, size - 1 - i);
      }
      return this;
    }
    for (int i = 1; i < size; i++) {
      for (int at = i; at > 0 && members[at - 1] < members[at]; at--) {
        swap(at - 1, at);
      }
    }
    return this;
  }

  public long sum() {
    long sum = 0;
    for (int i = 0; i < size; i++) {
      sum = Math.addExact(sum, members[i]);
    }
    return sum;
  }

  /** The first place from this one on whose member is not above a value. */
  int skipAbove(int from, long value) {
    int place = from;
    while (place < size && members[place] > value) {
      place++;
    }
    return place;
  }

  boolean isAt(int place, long value) {
    return place < size && members[place] == value;
  }

  public List<Expression> values() {
    return Arrays.stream(members, 0, size).mapToObj(Numbers::of).toList();
  }
}
