package mmgame.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Small games drawn from the whole grammar, from a seed. Some of them break a rule. */
public final class GrammarGames {
  private static final List<String> READINGS_OF_THE_ROUND =
      List.of("round_number", "mod(round_number,3)", "min(round_number,4)");

  private final Random random;
  private final List<String> chances;
  private final Focus focus;

  /** The far amounts that games are given, and those of the game in work. */
  private List<String> extremes = List.of();

  private List<String> amounts = List.of();

  /** Whether games have measures, and often a condition. */
  private boolean asks;

  /** What all games have. */
  private enum Focus {
    NOTHING,
    SCORES,
    CHOICES,
    ROUNDS,
    LONG_RUN
  }

  /** Besides numbers, a chance can be one of these parameters. */
  public GrammarGames(long seed, String... chances) {
    this(seed, List.of(chances), Focus.NOTHING);
  }

  private GrammarGames(long seed, List<String> chances, Focus focus) {
    this.random = new Random(seed);
    this.chances = chances;
    this.focus = focus;
  }

  /** Each game has a score. */
  public static GrammarGames scored(long seed, String... chances) {
    return new GrammarGames(seed, List.of(chances), Focus.SCORES);
  }

  /**
   * In each game someone chooses, and some have a score. They are tiny, so that all strategies can
   * be tried.
   */
  public static GrammarGames choosing(long seed) {
    return new GrammarGames(seed, List.of(), Focus.CHOICES);
  }

  /** Any roll may read the round, and there is no last one. Some have a score, or a choice. */
  public static GrammarGames readingEveryRound(long seed) {
    return new GrammarGames(seed, List.of(), Focus.ROUNDS);
  }

  /**
   * From now on games have chances within 1e-15 of 0 and 1, and amounts from 1e-20 to 1e20 that may
   * cancel. With {@code irrational} some of them are, which the referee cannot judge.
   */
  public GrammarGames extreme(boolean irrational) {
    extremes =
        irrational
            ? List.of("exp(46)", "exp(110)", "exp(-46)", "(1e17*sqrt(2))", "ln(3)")
            : List.of("1e20", "1e17", "1e15", "1e9", "1e-15", "1e-20", "(1e18/3)");
    return this;
  }

  /** Each game is about the long run. */
  public static GrammarGames forever(long seed) {
    return new GrammarGames(seed, List.of(), Focus.LONG_RUN).asking();
  }

  /**
   * From now on games have the measures m1 and m2, and most have a condition, which may be very
   * rare.
   */
  public GrammarGames asking() {
    asks = true;
    return this;
  }

  private RandomRolls rolls() {
    return amounts.isEmpty() ? new RandomRolls(random) : new RandomRolls(random).beExtreme(amounts);
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  public String next() {
    return new Draft().text();
  }

  /** One game, as it is put together. */
  private final class Draft {
    final boolean everyRound = focus == Focus.ROUNDS;
    final boolean forever = focus == Focus.LONG_RUN;
    final boolean choices = focus == Focus.CHOICES || (everyRound && oneIn(4));
    final boolean scored =
        focus == Focus.SCORES || (everyRound && oneIn(2)) || (choices && oneIn(3));
    final int players = List.of(1, 1, 2, 2, 2, 3).get(random.nextInt(6));
    final boolean hits = players == 2 && oneIn(5);
    final boolean limited = oneIn(4) && !everyRound && !forever;
    final boolean joint = players > 1 && oneIn(3);
    final boolean turns = oneIn(3) || (choices && players > 1 && oneIn(2));
    final boolean pair =
        players > 1 && !joint && oneIn(4) && (turns || !(choices || scored)) && !asks;
    final boolean remembers = oneIn(2) || forever;
    final boolean sharesMemory = remembers && oneIn(3);
    final int chooser = choices ? Math.max(pair ? 1 : 0, random.nextInt(players)) : -1;
    final boolean oneAtATime = turns || players == 1;
    final RandomRolls table = rollsOfTheTable(joint, limited);
    String until = "";
    String score = "";
    String habit = "";
    String asked = "";

    String text() {
      String shared = joint || oneIn(10) ? table.names("sharing", "st", 1) : "";
      if (sharesMemory) {
        shared += (shared.isEmpty() ? " sharing " : ", ") + table.remembered("u", 1);
      }
      until = remembers && oneIn(4) ? " until " + table.condition(1) : "";
      StringJoiner seats = new StringJoiner(" vs ");
      for (int seat = pair ? 1 : 0; seat < players; seat++) {
        seats.add(seat(seat));
      }
      return seats
          + (turns ? " in turns" : "")
          + (!hits && oneIn(3) ? " first wins" : "")
          + (limited ? " for " + (1 + random.nextInt(4)) + " rounds" : "")
          + shared
          + habit
          + until
          + (scored ? (oneIn(2) ? " scoring " : " costing ") + score : "")
          + asked;
    }

    /** The measures and the condition, which see how the game ended. */
    private String asked(RandomRolls rolls) {
      String seat = players == 1 ? "" : "a.";
      List<String> ends = new ArrayList<>(List.of(seat + "left", seat + "eaten"));
      ends.addAll(forever ? List.of() : List.of("win_a", "win_a", "unfinished", "tie"));
      ends.addAll(scored ? List.of("score") : List.of());
      rolls.wholePools.removeIf(name -> !name.contains("m") && !name.equals("u") && players > 1);
      Supplier<String> end = () -> ends.get(random.nextInt(ends.size()));
      String length = forever || oneIn(2) ? "0" : "rounds";
      String rare = oneIn(4) ? " and coin(1, if(" + end.get() + ", 1e-30, 3e-31))" : "";
      String test =
          oneIn(2)
              ? end.get() + " or " + rolls.condition(0)
              : "(" + end.get() + " != " + rolls.whole(0) + ")";
      return (forever ? " forever" : "")
          + " measuring "
          + rolls.whole(1)
          + " - "
          + end.get()
          + "/3 + "
          + length
          + " as m1, "
          + end.get()
          + "*"
          + rolls.whole(0)
          + " as m2"
          + (oneIn(4) ? "" : " given (" + test + ")" + rare);
    }

    private String seat(int seat) {
      int most = players == 1 || (seat == 0 && oneIn(5)) ? 30 : players == 2 ? 6 : 3;
      String start = start(remembers, choices || everyRound ? Math.min(most, 3) : most);
      RandomRolls own = rollsOfASeat(table, joint && players == 2);
      boolean chooses =
          seat == chooser || (choices && turns && (players == 2 || scored) && oneIn(2));
      String rest = names(seat, own, chooses);
      String tests = oneIn(4) ? tests(own) : "";
      rest += tests + (remembers && oneAtATime && oneIn(3) ? " again if " + own.condition(1) : "");
      String bite = chooses ? stake(own, hits) : bite(own, hits);
      if (scored && !tests.isEmpty()) {
        score += " + " + List.of("3*unfinished", "tie", "rounds", "shared").get(random.nextInt(4));
      }
      if (remembers && until.isEmpty() && oneIn(5)) {
        until = " until " + (players == 1 ? own : table).condition(1);
      }
      if (scored && seat == players - 1) {
        score = (players == 1 ? own : table).score(players == 1 ? "" : "a.") + score;
      }
      asked = asks && seat == players - 1 ? asked(players == 1 ? own : table) : asked;
      boolean two = pair && seat == 1;
      boolean needsStock =
          hits || joint || scored || asks || (rest + until).matches(".*(left|eaten).*");
      if (!tests.isEmpty() && !needsStock && oneIn(2)) {
        return (two ? "2 players" : "player") + rest;
      }
      return (two ? "2 of " : "") + start + (hits ? " hits " : ": ") + bite + rest;
    }

    private String names(int seat, RandomRolls own, boolean chooses) {
      String names = own.names("with", "xy", choices ? 1 : 1 + random.nextInt(2));
      if (!chooses && habit.isEmpty() && oneIn(8)) {
        habit = " playing h = " + own.condition(1);
        names = and(names, oneIn(3) ? "h = choose(2)" : "h = choose(1, 0)");
        own.wholePools.addAll(Collections.nCopies(3, "h"));
      }
      names = chooses ? withChoices(names, own) : names;
      if (remembers && oneIn(2)) {
        names = and(names, own.remembered("m", 1));
        // Later seats, and a stop, can read what A remembers.
        table.wholePools.addAll(seat == 0 ? List.of("a.m") : List.of());
      }
      if (sharesMemory && oneAtATime && oneIn(2)) {
        names = and(names, "u = " + own.next("u", false, 1));
      }
      String tally = scored && oneIn(2) ? (players == 1 ? "g" : (char) ('a' + seat) + ".g") : "0";
      score +=
          scored ? " + " + List.of("1", "(-2)", "0.5").get(random.nextInt(3)) + "*" + tally : "";
      return tally.equals("0") ? names : and(names, own.tally("g"));
    }
  }

  private static String and(String names, String next) {
    return names + (names.isEmpty() ? " with " : ", ") + next;
  }

  private String tests(RandomRolls own) {
    List<String> tests = new ArrayList<>(List.of(" wins if ", " loses if "));
    Collections.shuffle(tests, random);
    return tests.stream()
        .limit(1 + random.nextInt(2))
        .map(test -> test + own.condition(1))
        .collect(Collectors.joining());
  }

  private String start(boolean remembers, int most) {
    return remembers && oneIn(6)
        ? "1d2 + " + random.nextInt(3)
        : String.valueOf(1 + random.nextInt(remembers ? Math.min(most, 8) : most));
  }

  private String withChoices(String earlier, RandomRolls own) {
    String names = earlier;
    for (String name : List.of("k", "j").subList(0, oneIn(5) ? 2 : 1)) {
      names = and(names, own.choice(name));
    }
    return names;
  }

  /** A bite that the choice k steers: often a stake that may be 0, and may lead back. */
  private String stake(RandomRolls own, boolean hits) {
    String roll =
        List.of("k*%s", "if(k, %s, 0)", "if(k, %s, %s)", "k*faces(-1, 1)", "%s")
            .get(random.nextInt(5))
            .formatted(staked(own), staked(own));
    return "max(" + roll + ", " + (hits ? "-other.eaten" : "-eaten") + ")";
  }

  private String staked(RandomRolls own) {
    return amounts.isEmpty() || oneIn(2)
        ? own.whole(1)
        : "coin(%s, %s)"
            .formatted(own.whole(1), own.chances.get(random.nextInt(own.chances.size())));
  }

  private RandomRolls rollsOfTheTable(boolean joint, boolean limited) {
    amounts =
        extremes.isEmpty()
            ? extremes
            : random.ints(2, 0, extremes.size()).mapToObj(extremes::get).toList();
    RandomRolls table = rolls();
    chances.forEach(chance -> table.chances.addAll(Collections.nCopies(6, chance)));
    table.counts.addAll(joint ? List.of("a.left", "b.left") : List.of());
    table.counts.addAll(limited && oneIn(2) ? List.of("round_number") : List.of());
    READINGS_OF_THE_ROUND.stream()
        .filter(any -> focus == Focus.ROUNDS && oneIn(2))
        .forEach(table.counts::add);
    return table;
  }

  private RandomRolls rollsOfASeat(RandomRolls table, boolean seesOther) {
    RandomRolls own = rolls();
    own.chances.addAll(table.chances);
    own.counts.addAll(table.counts);
    own.counts.addAll(oneIn(2) ? List.of("left", "abs(eaten)") : List.of());
    own.counts.addAll(seesOther ? List.of("other.left") : List.of());
    own.wholePools.addAll(table.wholePools);
    own.pools.addAll(table.pools);
    return own;
  }

  private String bite(RandomRolls own, boolean hits) {
    String roll = own.whole(1 + random.nextInt(3));
    if (focus == Focus.LONG_RUN && oneIn(2)) {
      // The stock goes round, and never runs out.
      return "left - 1 - mod(left + " + roll + ", 3)";
    }
    // A stock that can grow without bound would be refused, so most rolls are kept from that.
    return switch (random.nextInt(5)) {
      case 0 -> roll;
      case 1 -> "max(" + roll + ", " + (hits ? "-other.eaten" : "-eaten") + ")";
      case 2 -> "abs(" + roll + ")";
      default -> "max(0, " + roll + ")";
    };
  }
}
