package mmgame.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The games of {@link PoolBench}, each as one would write it by itself. */
final class PlainDecks {
  private static final int[] CUP = {1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3};

  private PlainDecks() {}

  /** Moves a random one of the first so many to the last of those places, and returns it. */
  private static int take(int[] deck, int size, SplittableRandom random) {
    int place = random.nextInt(size);
    int card = deck[place];
    deck[place] = deck[size - 1];
    deck[size - 1] = card;
    return card;
  }

  /** The aces in 100 hands. */
  static int deal(SplittableRandom random) {
    int[] deck = IntStream.range(0, 52).map(card -> 1 + card / 4).toArray();
    int size = deck.length;
    int aces = 0;
    for (int round = 0; round < 100; round++) {
      size = size < 3 ? deck.length : size;
      for (int card = 0; card < 3; card++) {
        aces += take(deck, size--, random) == 1 ? 1 : 0;
      }
    }
    return aces;
  }

  /** 1 if the first player wins. */
  static int zombie(SplittableRandom random) {
    int[] totals = new int[2];
    for (int player = 0; ; player = 1 - player) {
      totals[player] += turn(totals[player], random);
      if (totals[player] >= 13) {
        return 1 - player;
      }
    }
  }

  private static int turn(int total, SplittableRandom random) {
    int[] cup = CUP.clone();
    int size = cup.length;
    int[] hand = new int[3];
    int feet = 0;
    int brains = 0;
    int shots = 0;
    while (shots < 2 && total + brains < 13) {
      if (size + feet < 3) {
        size = refill(cup, hand, feet);
      }
      for (int die = feet; die < 3; die++) {
        hand[die] = take(cup, size--, random);
      }
      feet = 0;
      for (int die = 0; die < 3; die++) {
        int face = hand[die] + 1 + random.nextInt(6);
        brains += face <= 4 ? 1 : 0;
        shots += face >= 7 ? 1 : 0;
        if (face > 4 && face < 7) {
          hand[feet++] = hand[die];
        }
      }
    }
    return shots < 3 ? brains : 0;
  }

  /** Puts all dice back but the first so many of the hand, and returns their number. */
  private static int refill(int[] cup, int[] hand, int kept) {
    int[] left = {0, 6, 4, 3};
    for (int die = 0; die < kept; die++) {
      left[hand[die]]--;
    }
    int size = 0;
    for (int color = 1; color < left.length; color++) {
      Arrays.fill(cup, size, size + left[color], color);
      size += left[color];
    }
    return size;
  }
}
