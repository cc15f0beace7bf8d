package mmgame.internal;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Small games in the whole language, from a seed. */
public final class RandomRaces {
  private static final List<String> ROLLS =
      List.of(
          "d3",
          "2d2",
          "coin(1)",
          "coin(1d2, 60%)",
          "coin(2, 1/(eaten+2))",
          "faces(0, 2..3)",
          "faces(0: 3, 1: left, 1d2: 0.5)",
          "times(left, coin(1, 1/3))",
          "3d3kh2 - 1",
          "lowest(1, times(d2, d3))",
          "highest(1, lowest(2, 3d3))",
          "beats(2d3, 2d2)",
          "d3!",
          "explode(coin(1), 2)",
          "floor(2d2!/2)",
          "(d2! >= 3)",
          "hold(min(3, left), faces(0, 1, 2))",
          "map(d4, 2: 0, 3: d2)",
          "if(left = 1, coin(1), floor(2/(left-1)))",
          "abs(d3-d3)",
          "mod(-d4, 3)",
          "ceil(d4/3)",
          "max(0, d4-2)",
          "(d3 > 1 and d2 = 2 or left < 2)",
          "die(left+1) - 1",
          "coin(0)",
          "min(2, 2*d2!)",
          "r*(r != 2) with r = d3",
          "highest(1, x) - lowest(1, y) with x = 2d3, y = x");
  private static final List<String> SETBACKS =
      List.of(
          "max(faces(-1, 1, 2), -eaten)",
          "if(r = 1, -eaten, r-1) with r = d3",
          "left - abs(left - d3)",
          "if(left = 1, -1, coin(1))");
  private static final List<String> JOINT =
      List.of(
          "coin(1, (b.left+1)/(a.left+b.left+2))",
          "(s > 1)",
          "coin(s)",
          "if(a.eaten > eaten, d2, coin(1))",
          "beats(2d2, t)",
          "max(s-2, -eaten)");

  private final Random random;

  public RandomRaces(long seed) {
    random = new Random(seed);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public String next() {
    int players = any(List.of(1, 2, 2, 2, 3));
    boolean hits = players == 2 && random.nextInt(5) == 0;
    boolean limited = random.nextInt(4) == 0;
    boolean joint = players > 1 && !hits && random.nextInt(3) == 0;
    StringJoiner seats = new StringJoiner(" vs ");
    for (int i = 0; i < players; i++) {
      String roll =
          joint && random.nextBoolean()
              ? any(JOINT)
              : !hits && random.nextInt(6) == 0
                  ? any(SETBACKS)
                  : limited && random.nextInt(4) == 0 ? "coin(2, 1/round_number)" : any(ROLLS);
      boolean pair = !joint && !hits && i == 0 && players < 3 && random.nextInt(5) == 0;
      seats.add(
          (pair ? "2 of " : "")
              + (1 + random.nextInt(players == 3 || pair ? 2 : 4))
              + (hits ? " hits " : ": ")
              + roll);
    }
    return seats
        + (random.nextBoolean() ? " in turns" : "")
        + (!hits && random.nextInt(3) == 0 ? " first wins" : "")
        + (limited ? " for " + (1 + random.nextInt(3)) + " rounds" : "")
        + (joint ? " sharing t = 2d2, s = t - 1" : "");
  }
}
