package mmgame.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Games drawn from the grammar of pools: any form on pools inside any other, named or not, and read
 * at any place in the rules.
 */
public final class PoolGames {
  private final Random random;
  private final List<String> pools = new ArrayList<>();
  private final List<String> numbers = new ArrayList<>();
  private int names;

  public PoolGames(long seed) {
    this.random = new Random(seed);
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** One of the shapes, with each capital letter replaced by a roll of its kind. */
  private String fill(int depth, String shapes) {
    return Pattern.compile("[A-Z]")
        .matcher(any(List.of(shapes.split(";", -1))))
        .replaceAll(slot -> slot(slot.group().charAt(0), depth - 1));
  }

  private String slot(char kind, int depth) {
    return switch (kind) {
      case 'P' -> pool(depth);
      case 'D' ->
          fill(
              0,
              "times(K,F);times(3,F);times(2,F);times(4,1d2);draw(K,C);draw(3,C);times(1d2+1,F)");
      case 'F' ->
          fill(
              0,
              "1d3;1d3;1d4;(1d3+2);faces(-2,0,1:2);faces(1,2,4);faces(0.5,1,2);faces(1:1e-15,2,3:1e15);faces(1e20,1,2)");
      case 'C' -> fill(0, "pool(1..3:2);pool(1..2:3,4);pool(-1,0:3,1,2)");
      case 'K' ->
          numbers.isEmpty() || random.nextInt(3) > 0
              ? fill(0, "0;1;1;2;2;3")
              : "mod(" + any(numbers) + ",4)";
      case 'T' -> fill(0, "it>=K;it>1;it!=K;it<K;mod(it,2)=0;it>=1d2");
      case 'R' -> reading(depth);
      case 'L' -> local(depth + 1, () -> reading(depth));
      default -> local(depth + 1, () -> pool(depth));
    };
  }

  private String pool(int depth) {
    if (!pools.isEmpty() && random.nextInt(depth > 0 ? 3 : 8) >= 2) {
      return any(pools);
    }
    return fill(
        depth,
        depth <= 0
            ? "D;D;D;D;C"
            : "D;highest(K,P);lowest(K,P);highest(2,P);lowest(2,P);(P where T);(P where"
                  + " T);unique(P);without(P,P);"
                  + "pool(P,P);pool(P:K,1..2);if(1d2=1,P,P);each(P,floor(it/2));alike(P);groups(P);straight(P);M");
  }

  private String reading(int depth) {
    String plain =
        "sum(P);count(P);count(P,K);count(P,P);count(P where"
            + " T);beats(P,P);beats(P,P);count(alike(P));sum(alike(P));"
            + "count(straight(P));sum(straight(P));count(groups(P),2);sum(each(P,it*it+K));highest(1,P);lowest(2,P)";
    return fill(
        depth,
        depth <= 1
            ? plain
            : plain + ";(R+10*R);(R+10*R);(R-R);if(R>1,R,R);times(2,R);coin(1)*R;L;L;L");
  }

  private String local(int depth, Supplier<String> body) {
    String name = named(depth);
    String roll = body.get();
    pools.remove(name.substring(0, name.indexOf('=')));
    numbers.remove(name.substring(0, name.indexOf('=')));
    return "(" + roll + " with " + name + ")";
  }

  /** A name for a pool or for a number, which later rolls can use. */
  private String named(int depth) {
    String name = "v" + ++names;
    boolean isPool = pools.isEmpty() || random.nextInt(3) > 0;
    String roll = isPool ? pool(random.nextInt(Math.min(depth, 2) + 1)) : fill(2, "1d2;floor(R)");
    (isPool ? pools : numbers).add(name);
    return name + "=" + roll;
  }

  private String list(int most) {
    return Stream.generate(() -> named(1))
        .limit(1 + random.nextInt(most))
        .collect(Collectors.joining(", "));
  }

  private String bite() {
    return "mod(floor(" + reading(2) + "),3)";
  }

  /** A game with a score. */
  public String next() {
    pools.clear();
    numbers.clear();
    return switch (random.nextInt(8)) {
      case 0, 1 -> "1: 1 scoring " + reading(3);
      case 2, 3 -> "1: 1 with " + list(3) + " scoring " + reading(2);
      case 4 -> sharing();
      case 5 -> choosing();
      default -> remembering();
    };
  }

  private String sharing() {
    String shared = list(2);
    numbers.add("left");
    String first = bite();
    String names = list(1);
    return "2: %s vs 2: %s with %s%s for 2 rounds sharing %s scoring a.left"
        .formatted(first, bite(), names, random.nextBoolean() ? " in turns" : "", shared);
  }

  private String choosing() {
    numbers.add("left");
    String names = list(2) + ", k=choose(0,1)";
    numbers.add("k");
    return "2: if(k,%s,%s) with %s for 1 rounds scoring left".formatted(bite(), bite(), names);
  }

  /** The remembered m changes between the readings. */
  private String remembering() {
    numbers.addAll(List.of("left", "m"));
    String names = list(2) + ", m=" + bite() + " from 1, g=g+" + reading(1) + " from 0";
    String test = fill(2, ";; wins if R>2; loses if R=1; until R>3");
    return "3: %s with %s%s for 2 rounds scoring g+%s"
        .formatted(bite(), names, test, fill(2, "m;R"));
  }
}
