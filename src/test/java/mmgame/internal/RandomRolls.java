package mmgame.internal;

import static org.assertj.core.api.Assertions.offset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Rolls drawn from the grammar: any form inside any other. Each method gives one kind of value, so
 * that most rolls are legal.
 */
public final class RandomRolls {
  private final Random random;

  /** Names of whole numbers that are at least 0, such as {@code left}. */
  public final List<String> counts = new ArrayList<>();

  /** Names of pools whose members are whole. */
  public final List<String> wholePools = new ArrayList<>();

  /** Names of any pools. */
  public final List<String> pools = new ArrayList<>();

  /** What a plain chance can be. */
  public final List<String> chances =
      new ArrayList<>(List.of("1/2", "1/3", "0.9", "1", "0", "2/5"));

  /** Amounts far from 1, of which sums can cancel. There are none unless {@link #beExtreme}. */
  private final List<String> amounts = new ArrayList<>();

  private int locals;

  public RandomRolls(Random random) {
    this.random = random;
  }

  /** From now on there are also chances close to 0 and 1, and these amounts. */
  public RandomRolls beExtreme(List<String> far) {
    chances.addAll(List.of("1e-15", "(1-1e-15)", "3e-17", "(1-2e-19)", "(1/2+1e-18)"));
    amounts.addAll(far);
    return this;
  }

  /** A roll beside a far amount, which is often taken off again: at once, or on average. */
  private String extreme(String roll) {
    return any(
            "(#+@)",
            "(#+@-@)",
            "(#*@)",
            "(#+@*faces(-1,1))",
            "(#+coin(@,1e-15))",
            "(#+coin(2*@)-@)")
        .replace("@", any(amounts))
        .replace("#", roll);
  }

  private String any(String... choices) {
    return any(List.of(choices));
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** One of the shapes, with each capital letter replaced by a roll of its kind. */
  private String fill(int depth, String... shapes) {
    return Pattern.compile("[A-Z]")
        .matcher(any(shapes))
        .replaceAll(slot -> slot(slot.group().charAt(0), depth - 1));
  }

  private String slot(char kind, int depth) {
    return switch (kind) {
      case 'W' -> whole(depth);
      case 'X' -> number(depth);
      case 'N' -> count(depth);
      case 'C' -> chance(depth);
      case 'P' -> pool(depth, true);
      case 'Q' -> pool(depth, false);
      case 'M' -> members(depth);
      case 'T' ->
          aboutIt(() -> fill(depth + 1, "(it O X)", "(it O N)", "(mod(it,2)=0)", "(it>1 and X)"));
      case 'U' -> aboutIt(() -> whole(depth));
      case 'V' -> aboutIt(() -> fill(depth + 1, "X", "(it*X)", "floor(it)"));
      case 'L' -> withLocal(depth + 1, this::whole);
      case 'K' -> withLocal(depth + 1, deeper -> pool(deeper, true));
      default -> any("<", "<=", "=", "!=", ">=", ">", " and ", " or ");
    };
  }

  /** A roll that may read a local name for a pool. */
  private String withLocal(int depth, IntFunction<String> body) {
    String name = "v" + ++locals;
    String value = pool(depth - 1, true);
    wholePools.addAll(Collections.nCopies(4, name));
    String roll = body.apply(depth - 1);
    wholePools.removeIf(name::equals);
    return "(" + roll + " with " + name + " = " + value + ")";
  }

  /** A roll that may read "it". */
  private String aboutIt(Supplier<String> roll) {
    List<String> reads = Collections.nCopies(4, "floor(it)");
    wholePools.addAll(reads);
    String text = roll.get();
    reads.forEach(wholePools::remove);
    return text;
  }

  private boolean isLeaf(int depth) {
    return depth <= 0 || random.nextInt(6) == 0;
  }

  /** A whole number of either sign. */
  public String whole(int depth) {
    if (isLeaf(depth)) {
      List<String> names = random.nextBoolean() ? counts : wholePools;
      return !names.isEmpty() && random.nextInt(3) == 0
          ? any(names)
          : any(
              "1",
              "2",
              "5",
              "(-2)",
              "1d2",
              "1d3",
              "1d6",
              "2d3",
              "coin(1)",
              "coin(3)",
              "faces(-1,0,4)",
              "faces(-2..2)",
              "1d40",
              "(1d30-5)");
    }
    return fill(
        depth,
        "(W+W)",
        "(W+W)",
        "(W-W)",
        "(W*W)",
        "(-W)",
        "min(W,W)",
        "max(W,W)",
        "abs(W)",
        "(W*10/5)",
        "(W^2)",
        "floor(X)",
        "floor(X)",
        "ceil(X)",
        "mod(W,3)",
        "mod(W,-1-N)",
        "(XOX)",
        "(XOX)",
        "if(X,W,W)",
        "coin(W)",
        "coin(W,C)",
        "die(1+N)",
        "faces(W,W)",
        "faces(W:C,W:1+N)",
        "faces(-N..N,W:C)",
        "map(W,X:W)",
        "map(W,1:W,2:W)",
        "explode(W,N)",
        "1d3!",
        "reroll(W+1d3,T,N)",
        "reroll(1d4,it=W,inf)",
        "hold(X,1d3-1)",
        "hold(1+N,abs(W))",
        "beats(Q,Q)",
        "P",
        "P",
        "P",
        "sum(P)",
        "count(Q)",
        "count(Q,M)",
        "L",
        "L",
        "(X<X<=X)",
        "(not XOX)");
  }

  /** A fraction of either sign. */
  private String number(int depth) {
    if (!amounts.isEmpty() && random.nextInt(4) == 0) {
      return extreme(number(depth - 1));
    }
    if (isLeaf(depth)) {
      return random.nextBoolean() ? whole(0) : any("0.5", "(-1/3)", "faces(0.5,1.5)", "(1d3/2)");
    }
    return fill(
        depth,
        "W",
        "W",
        "W",
        "Q",
        "(X+X)",
        "(X-X)",
        "(X*X)",
        "(X/(1+N))",
        "(X/(-2))",
        "(X*0.3)",
        "(X-1e-30*W)",
        "(1e-200*W*1e-200)",
        "(2^(1-N))",
        "min(X,X)",
        "max(X,X)",
        "abs(X)",
        "mod(X,1.5)",
        "coin(X,C)",
        "faces(X,X)",
        "if(X,X,X)",
        "explode(X,1)",
        "map(X,X:X)");
  }

  /** A small whole number that is at least 0. */
  private String count(int depth) {
    return isLeaf(depth) || random.nextBoolean()
        ? any("0", "1", "1", "2", "2", "3", "1d2")
        : fill(depth, "mod(W,3)", "min(2,abs(W))", "(XOX)");
  }

  private String chance(int depth) {
    return isLeaf(depth) || random.nextBoolean()
        ? any(chances)
        : fill(depth, "(1/(1+N))", "(N/3)", "(C*C)", "(1-C)", "if(X,C,C)");
  }

  /** A pool, whose members are whole if that is asked for. */
  public String pool(int depth, boolean whole) {
    List<String> names = whole || random.nextBoolean() ? wholePools : pools;
    if (!names.isEmpty() && random.nextBoolean()) {
      return any(names);
    }
    if (isLeaf(depth)) {
      return whole
          ? any("2d3", "3d2", "times(2,1d6-3)", "1d4")
          : any("2d3", "times(2,faces(0.5,1.5))", "times(2,faces(-1.5,2))");
    }
    return whole
        ? fill(
            depth,
            "times(N,W)",
            "times(2,W)",
            "highest(N,P)",
            "lowest(N,P)",
            "if(X,P,P)",
            "M",
            "draw(N,P)",
            "without(P,M)",
            "alike(P)",
            "(P where T)",
            "each(Q,U)",
            "groups(Q)",
            "unique(P)",
            "straight(P)",
            "K")
        : fill(
            depth,
            "times(N,X)",
            "highest(N,Q)",
            "lowest(1,Q)",
            "if(X,Q,Q)",
            "X",
            "pool(0.5:N,M)",
            "draw(N,Q)",
            "alike(Q)",
            "(Q where T)",
            "each(Q,V)",
            "unique(Q)");
  }

  /**
   * A pool of whole members that is put together, with no dice such as 2d6 whose meaning is in
   * doubt.
   */
  private String members(int depth) {
    return fill(
        depth,
        "pool()",
        "pool(1..3)",
        "pool(N..2:N)",
        "pool(sum(W):N,sum(W))",
        "pool(highest(N,P),1d2)",
        "pool(0:2,1:3)");
  }

  /** A name that is remembered, with few values. Later rolls can use it. */
  public String remembered(String name, int depth) {
    boolean isPool = random.nextInt(3) == 0;
    String first =
        isPool
            ? any("pool(0:2,1,2)", "times(2,1d2)", "pool()")
            : any("0", "1", "1d2", "faces(-1,2)");
    wholePools.addAll(Collections.nCopies(2, name));
    return name + " = " + next(name, isPool, depth) + " from " + first;
  }

  /** A new value for a remembered name. */
  public String next(String name, boolean isPool, int depth) {
    return (isPool
            ? fill(
                depth + 1,
                "without(@,draw(N,@))",
                "highest(2,pool(@,mod(W,3)))",
                "if(X,@,times(2,1d2))",
                "alike(lowest(3,pool(@,1d2)))")
            : fill(depth + 1, "mod(@+W,3)", "max(-1,min(2,W))", "if(X,@,1d2)", "(XOX)"))
        .replace("@", name);
  }

  /** A choice among few options, some of them often equal. Later rolls can use it. */
  public String choice(String name) {
    List<String> known = new ArrayList<>(List.of("0", "1", "1", "2", "(-1)"));
    known.addAll(counts);
    known.addAll(wholePools);
    String text =
        Pattern.compile("K")
            .matcher(
                any(
                        "choose(0,1)",
                        "choose(1,0)",
                        "choose(K,K)",
                        "choose(0..min(2,abs(K)))",
                        "choose(one of pool(0,sum(K)))",
                        "choose(some of highest(1,K))",
                        "choose(some of pool(1:2))")
                    + any("", "", "", " where (@ = 0 or @ != K)", " where (@ <= abs(K))"))
            .replaceAll(slot -> any(known));
    wholePools.addAll(Collections.nCopies(3, name));
    return name + " = " + text.replace("@", name) + any("", "", "", " from 0");
  }

  /** A running total, which no later roll reads. */
  public String tally(String name) {
    return name
        + " = "
        + fill(2, "@+X", "@-X", "X+@-1", "@+abs(W)").replace("@", name)
        + (amounts.isEmpty()
            ? any(" from 0", " from 1d2")
            : " from " + any("", "-") + amounts.get(0));
  }

  /** What a game pays, besides its tallies. {@code seat} goes before a stock, as in "a.". */
  public String score(String seat) {
    String stock = fill(1, "@left", "@left", "@eaten", "(@leftON)", "(@left-N)");
    String offset =
        amounts.isEmpty()
            ? ""
            : any("", "", "-", "-2*", "0.5*", "-0.5*", "2*") + amounts.get(0) + " + ";
    return offset
        + fill(2, "X", "X*#", "#-X", "X-round_number/2", "X*round_number", "#*X*round_number", "#")
            .replace("#", stock.replace("@", seat));
  }

  /** Something to test, which is often 0 and often not. */
  public String condition(int depth) {
    return fill(depth + 1, "(XOX)", "(W=W)", "coin(X,C)", "(1d4=N)");
  }

  /** Up to two named rolls, which later rolls can use. Empty if there are none. */
  public String names(String word, String letters, int depth) {
    StringJoiner names = new StringJoiner(", ", " " + word + " ", "").setEmptyValue("");
    for (int i = 0; i < letters.length() && random.nextInt(3) == 0; i++) {
      boolean whole = random.nextBoolean();
      names.add(letters.charAt(i) + " = " + pool(depth, whole));
      (whole ? wholePools : pools).add(letters.substring(i, i + 1));
    }
    return names.toString();
  }
}
