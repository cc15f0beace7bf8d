package mmgame.internal;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small games of every shape, from a seed. */
public final class RandomGames {
  private static final List<String> FIXED =
      List.of("1/2", "1/3", "3/4", "0.9", "1/7", "1", "0", "2/5");
  private static final List<String> VARYING =
      List.of(
          "left/(left+eaten+1)",
          "1/(eaten+2)",
          "min(1,eaten/3+1/4)",
          "max(0,1/2-eaten/6)",
          "(1/2)^eaten");

  private final Random random;

  public RandomGames(long seed) {
    random = new Random(seed);
  }

  /** Seats for {@code players} players, with starts up to {@code most}. */
  public List<String> seats(int players, int most, boolean varying) {
    return IntStream.range(0, players)
        .mapToObj(i -> (1 + random.nextInt(most)) + ": " + hand(varying))
        .toList();
  }

  public String game(int players, int most, boolean varying) {
    return String.join(" vs ", seats(players, most, varying));
  }

  public String hand(boolean varying) {
    return toss(varying) + (random.nextInt(3) == 0 ? "+" + toss(varying) : "");
  }

  private String toss(boolean varying) {
    int bite = 1 + random.nextInt(4);
    List<String> chances = varying && random.nextBoolean() ? VARYING : FIXED;
    return switch (random.nextInt(6)) {
      case 0 -> "die(" + bite + ")";
      case 1 -> "faces(0," + bite + "," + random.nextInt(5) + ")";
      default -> "coin(" + bite + "," + chances.get(random.nextInt(chances.size())) + ")";
    };
  }
}
