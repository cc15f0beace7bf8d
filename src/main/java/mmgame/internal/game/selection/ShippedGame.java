package mmgame.internal.game.selection;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import mmgame.internal.game.Definition;
import mmgame.internal.number.Cursor;

/** The games that have a name from the start: the paper's six, and then well-known ones. */
public enum ShippedGame {
  ORIGINAL(
      """
      # Both toss a coin, and eat a sweet on heads. The last with sweets wins.
      I1: coin(1) vs I2: coin(1)
      """,
      "I=10"),
  GAME1(
      """
      # Both toss a coin, and eat d sweets on heads. The last with sweets wins.
      I1: coin(d) vs I2: coin(d)
      """,
      "I=10 d=2"),
  GAME2(
      """
      # A tosses a coin worth d, B two worth d1 and d2. The last with sweets wins.
      I1: coin(d) vs I2: coin(d1) + coin(d2)
      """,
      "I=20 d=5 d1=2 d2=3"),
  GAME3(
      """
      # Both toss two coins, worth d1 and d2 sweets. The last with sweets wins.
      I1: coin(d1) + coin(d2) vs I2: coin(d1) + coin(d2)
      """,
      "I=10 d1=2 d2=3"),
  BIASED(
      """
      # Each eats a sweet with the chance p in a round. The last with sweets wins.
      I1: coin(1, p) vs I2: coin(1, p)
      """,
      "I=10 p=0.3"),
  EVOLVING(
      """
      # Each sweet eaten makes the next more likely. The last with sweets wins.
      I1: coin(1, 1 - exp(-lambda*(eaten + 1))) vs
      I2: coin(1, 1 - exp(-lambda*(eaten + 1)))
      """,
      "I=10 lambda=0.5"),
  RISK(
      """
      # A attacks with up to three dice and B defends with two, to the last army.
      I1: min(a.left, b.left, 2) - k  # A loses an army for each other pair
      vs I2: k                        # B loses one for each pair that A wins
      sharing
        # The highest dice are paired off, and the defender wins a draw.
        k = beats(times(min(3, a.left), d6), times(min(2, b.left), d6))
      """,
      "I1=5 I2=3"),
  RUIN(
      """
      # They bet a chip at a time until one has all. A wins each with the chance p.
      I1: -x vs I2: x
      sharing x = 2*coin(1, p) - 1  # what A wins: 1 or -1
      """,
      "I1=3 I2=7 p=0.5"),
  POINTS(
      """
      # A needs I1 more points and B needs I2. A takes each with the chance p.
      I1: w vs I2: 1 - w
      first wins
      sharing w = coin(1, p)  # 1 if A takes the point
      """,
      "I1=2 I2=3 p=0.5"),
  TENNIS(
      """
      # One game with deuce. A serves, and takes each point with the chance p.
      # Each lacks four points. At deuce, whoever loses the point lacks one more.
      4: if(deuce, w - 1, w) vs 4: if(deuce, -w, 1 - w)
      first wins
      sharing
        deuce = a.left + b.left = 2
        w = coin(1, p)  # 1 if A takes the point
      """,
      "p=0.6"),
  PIG(
      """
      # Pig to I1 and I2 points. A begins, and holds at k1; B holds at k2.
      # She adds up rolls until she holds. The 1 of the die, here 0, loses the turn.
      I1: hold(min(k1, left), faces(0, 2..6)) vs
      I2: hold(min(k2, left), faces(0, 2..6))
      in turns first wins
      """,
      "I=100 k=20 --decimal"),
  DUEL(
      """
      # They strike in turns, A first, with a d20 against armour, until one falls.
      # A has a longsword and +5 to hit. A natural 20 doubles the dice.
      I1 hits if(r = 20, 2d8 + 3, if(r + 5 >= ac2, d8 + 3, 0)) with r = d20 vs
      # B has a greatsword and +4 to hit.
      I2 hits if(r = 20, 4d6 + 2, if(r + 4 >= ac1, 2d6 + 2, 0)) with r = d20
      in turns
      """,
      "I=12 ac1=14 ac2=13 --decimal"),
  HALFLIFE(
      """
      # Each shake takes each sweet with the chance p, until the bag is empty.
      I: times(left, coin(1, p))
      """,
      "I=100 p=0.5 --decimal"),
  CRAPS(
      """
      # A bet on the pass line. Tables show its loss as unfinished.
      1: win with
        r = 2d6
        # The come-out roll wins on 7 or 11. Later, making the point wins.
        win = if(point, r = point, r = 7 or r = 11)
        # The come-out roll loses on 2, 3 or 12. Later, a 7 loses.
        lose = if(point, r = 7, r <= 3 or r = 12)
        point = if(point, point, r) from 0  # 0 until the point is set
      until lose
      """,
      ""),
  YAHTZEE(
      """
      # She rolls five dice for five alike, and always keeps the largest group.
      5: count(kept) - eaten with  # her stock is the dice that she still rolls
        kept = alike(pool(kept, times(left, d6))) from pool()
      for 3 rounds
      """,
      ""),
  RALLY(
      """
      # A game to I points, to be won by margin. A takes each with the chance p.
      # A stock is the points that she lacks. Near the end, a point for one puts
      # the other back.
      max(I, margin): if(w, 1, -(deuce or b.left <= margin)) vs
      max(I, margin): if(w, -(deuce or a.left <= margin), 1)
      first wins
      sharing
        deuce = a.left + b.left = 2*margin
        w = coin(1, p)  # 1 if A takes the point
      """,
      "I=21 margin=2 p=0.58 --decimal"),
  BESTPIG(
      """
      # Pig to I1 and I2 points, A first. Each rolls (go is 1) or banks her t.
      I1: bank with
        go = choose(0, 1) where go = 0 or t < left  # 1 rolls, and 0 banks
        r = go*faces(0, 2..6)                       # the 1 of the die counts as 0
        bank = (1 - go)*t
        t = if(r, t + r, 0) from 0                  # the total of this turn
        again if r
      vs I2: bank with
        go = choose(0, 1) where go = 0 or t < left
        r = go*faces(0, 2..6)
        bank = (1 - go)*t
        t = if(r, t + r, 0) from 0
        again if r
      in turns first wins
      """,
      "I=30 --decimal"),
  SHUTBOX(
      """
      # She shuts tiles from 1 to 9 that add up to two dice, and wins by all nine.
      45: s with  # her stock is the sum of the open tiles
        r = 2d6
        s = choose(some of open) where s = r or s = 0  # the tiles that she shuts
        open = without(open, s) from pool(1..9)
      until s = 0  # with nothing to shut, the game is over
      """,
      "--decimal"),
  BOLD(
      """
      # She has I chips, needs goal, and wins any stake with the chance p.
      goal - I: x with  # her stock is the chips that she lacks
        chips = goal - left
        stake = choose(1..min(chips, left))
        x = stake*(2*coin(1, p) - 1)
      until left = goal  # she is broke
      """,
      "I=30 goal=100 p=18/37 --decimal");

  private final String rules;
  private final String sample;

  ShippedGame(String rules, String sample) {
    this.rules = rules;
    this.sample = sample;
  }

  /** Its rules in braces, with their comments. */
  public String written() {
    return "{\n" + rules.indent(2) + "}";
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The game as its players know it. */
  public String sentence() {
    return Cursor.firstComment(rules);
  }

  /** A line to try. */
  public String example() {
    return ("exact " + word() + " " + sample).strip();
  }

  boolean isOfThePaper() {
    return compareTo(EVOLVING) <= 0;
  }

  /** Whether both move at once, and yet no round can finish both. */
  public boolean excludesTies() {
    return Set.of(RISK, RUIN, POINTS, TENNIS, RALLY).contains(this);
  }

  Definition definition() {
    return (isOfThePaper() ? Catalog.BUILT_IN : Catalog.shipped()).named(word());
  }

  /** The shipped game of this name, unless one of the user's has taken its place. */
  public static Optional<ShippedGame> of(String name, Definition definition) {
    return Arrays.stream(values())
        .filter(game -> game.word().equals(name) && game.definition().equals(definition))
        .findFirst();
  }
}
