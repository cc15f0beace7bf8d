package mmgame.internal.game.roll;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import mmgame.internal.number.Expression;

/** The forms of roll: how each is written, and which kind of {@link Roll} it makes. */
public enum Form implements Expression.Head {
  COIN("coin(BITE [, CHANCE])", Work.DRAWS, 1, Role.VALUE, Role.CHANCE),
  DIE("die(SIDES)", Work.DRAWS, 1, Role.COUNT),
  FACES("faces(0, 2..6) or faces(0: 5, 3: 0.5)", Work.DRAWS, 1),
  TIMES("times(N, ROLL)", Work.REPEATS, 2, Role.COUNT, Role.VALUE),
  HIGHEST("highest(K, POOL)", Work.PLAIN, 2, Role.COUNT, Role.POOL),
  LOWEST("lowest(K, POOL)", Work.PLAIN, 2, Role.COUNT, Role.POOL),
  BEATS("beats(POOL, POOL)", Work.PLAIN, 2, Role.POOL, Role.POOL),
  EXPLODE("explode(ROLL [, MOST])", Work.REPEATS, 1, Role.VALUE, Role.COUNT),
  HOLD("hold(TARGET, ROLL)", Work.REPEATS, 2, Role.TEST, Role.VALUE),
  REROLL("reroll(ROLL, TEST [, MOST])", Work.REPEATS, 2, Role.VALUE, Role.TEST, Role.COUNT),
  MAP("map(ROLL, 4: 14, 17: 7)", Work.PLAIN, 2, Role.VALUE),
  IF("if(CONDITION, A, B)", Work.PLAIN, 3, Role.TEST, Role.VALUE, Role.VALUE),
  POOL("pool(1..9), pool(0: 48, 1: 4) or pool(POOL, POOL)", Work.PLAIN, 0),
  WITHOUT("without(POOL, POOL)", Work.PLAIN, 2, Role.POOL, Role.POOL),
  DRAW("draw(K, POOL)", Work.DRAWS, 2, Role.COUNT, Role.POOL),
  COUNT("count(POOL [, POOL])", Work.PLAIN, 1, Role.POOL, Role.POOL),
  ALIKE("alike(POOL)", Work.PLAIN, 1, Role.POOL),
  GROUPS("groups(POOL)", Work.PLAIN, 1, Role.POOL),
  UNIQUE("unique(POOL)", Work.PLAIN, 1, Role.POOL),
  STRAIGHT("straight(POOL)", Work.PLAIN, 1, Role.POOL),
  EACH("each(POOL, ROLL)", Work.PLAIN, 2, Role.POOL, Role.VALUE),
  SUM("sum(POOL)", Work.PLAIN, 1, Role.VALUE),
  FLOOR("floor(A)", Work.PLAIN, 1, Role.TEST),
  CEIL("ceil(A)", Work.PLAIN, 1, Role.TEST),
  ABS("abs(A)", Work.PLAIN, 1, Role.VALUE),
  /** The remainder has the sign of the divisor. */
  MOD("mod(A, B)", Work.PLAIN, 2, Role.VALUE, Role.VALUE),
  CHOOSE(
      "choose(0, 1), choose(1..N), choose(one of POOL) or choose(some of POOL)",
      Work.CHOOSES,
      1,
      Role.TEST),
  ONE_OF("choose(one of POOL)", Work.CHOOSES, 1, Role.TEST),
  SOME_OF("choose(some of POOL)", Work.CHOOSES, 1, Role.TEST),
  AT_MOST("<="),
  AT_LEAST(">="),
  UNEQUAL("!="),
  EQUAL("="),
  BELOW("<"),
  ABOVE(">"),
  AND("and"),
  OR("or"),
  WHERE("where", Work.PLAIN, 2, Role.POOL, Role.TEST),
  LET("with", Work.PLAIN, 2, Role.NAME, Role.VALUE),
  PASS("pass", Work.PLAIN, 1, Role.POOL),
  HABIT("playing", Work.CHOOSES, 2, Role.VALUE, Role.POOL);

  /**
   * What an argument is for. A roll is taken to be whole, or a fraction, if its values and pools
   * are, and to have no irrational chances but those of its arguments.
   */
  public enum Role {
    /** Part of the result, as the bite of a coin is. */
    VALUE,
    /** A whole number that steers the roll, as the sides of a die do. */
    COUNT,
    /** A chance or a weight. */
    CHANCE,
    /** Something that is only compared or rounded. */
    TEST,
    /** A pool, whose single values matter. */
    POOL,
    /** The roll of a local name, of which only the sum matters. */
    NAME
  }

  /** What a form does with its arguments. */
  enum Work {
    /** It only works out a value from them. */
    PLAIN,
    /** It leaves something to chance. */
    DRAWS,
    /** It may roll one of them many times. */
    REPEATS,
    /** It leaves something to a player. */
    CHOOSES
  }

  /** Those that help lists, one for each word. */
  public static final List<Form> LISTED = List.copyOf(EnumSet.range(COIN, CHOOSE));

  /** Those that roll dice as a pool, or keep some of them. The count comes first. */
  public static final List<Form> OF_DICE = List.of(TIMES, HIGHEST, LOWEST);

  /** Those that make a pool out of other pools, and have no count. */
  public static final List<Form> OF_POOLS =
      List.of(POOL, WITHOUT, ALIKE, GROUPS, UNIQUE, STRAIGHT, EACH, WHERE);

  /** Those that count members of pools, and so are whole whatever the members are. */
  public static final List<Form> COUNTING = List.of(BEATS, COUNT, GROUPS);

  /** Those whose second argument sees {@link Roll#IT}. */
  public static final List<Form> WITH_IT = List.of(WHERE, EACH, REROLL);

  public static final List<Form> COMPARISONS = List.copyOf(EnumSet.range(AT_MOST, ABOVE));

  /** Those that stand between their two arguments, and give 1 or 0. */
  public static final List<Form> TESTS = List.copyOf(EnumSet.range(AT_MOST, OR));

  final Work work;
  private final String usage;
  private final int least;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<Role> roles;

  Form(String sign) {
    this(sign, Work.PLAIN, 2, Role.TEST, Role.TEST);
  }

  Form(String usage, Work work, int least, Role... roles) {
    this.usage = usage;
    this.work = work;
    this.least = least;
    this.roles = List.of(roles);
  }

  /** The form that a word calls within a roll, where no choice can stand. */
  public static Optional<Form> named(String word) {
    return LISTED.stream().filter(form -> form != CHOOSE && form.word().equals(word)).findFirst();
  }

  /** The comparison that a roll is, if it is one. */
  public static Optional<Form> comparisonOf(Expression roll) {
    return COMPARISONS.stream().filter(roll::is).findFirst();
  }

  public String word() {
    return usage.contains("(") ? usage.substring(0, usage.indexOf('(')) : usage;
  }

  /** How it is written, for help and for errors. */
  public String usage() {
    return usage;
  }

  /** How many arguments and entries it needs. */
  public int least() {
    return least;
  }

  /** The roles of the arguments that come before any entries, as many as it can have. */
  public List<Role> roles() {
    return roles;
  }

  /** The role of what an entry begins with. */
  Role roleOfFirst() {
    return switch (this) {
      case MAP -> Role.TEST;
      case POOL, ONE_OF, SOME_OF -> Role.POOL;
      default -> Role.VALUE;
    };
  }

  /** The role of what follows the colon of an entry. */
  Role roleOfAmount() {
    return switch (this) {
      case FACES -> Role.CHANCE;
      case MAP -> Role.VALUE;
      default -> Role.COUNT;
    };
  }

  /** Whether this comparison holds of two numbers whose difference has this sign. */
  public boolean holds(int sign) {
    return switch (this) {
      case AT_MOST -> sign <= 0;
      case AT_LEAST -> sign >= 0;
      case UNEQUAL -> sign != 0;
      case EQUAL -> sign == 0;
      case BELOW -> sign < 0;
      default -> sign > 0;
    };
  }

  /** A roll of this form, or its value if that is known. */
  public Expression of(Expression... arguments) {
    return roll(List.of(arguments), List.of()).folded();
  }

  /** A roll of this form, just as it is given. */
  public Roll roll(List<Expression> arguments, List<Entry> entries) {
    return switch (this) {
      case COIN -> new CoinRoll(arguments);
      case DIE -> new DieRoll(arguments);
      case FACES -> new FacesRoll(entries);
      case TIMES, HIGHEST, LOWEST -> new PoolRoll(this, arguments);
      case BEATS -> new BeatsRoll(arguments);
      case EXPLODE -> new ExplodeRoll(arguments);
      case HOLD -> new HoldRoll(arguments);
      case MAP -> new MapRoll(arguments.get(0), entries);
      case IF -> new IfRoll(arguments);
      case REROLL -> new RerollRoll(arguments);
      case WHERE, EACH -> new MemberRoll(this, arguments);
      case POOL, WITHOUT, DRAW, COUNT, ALIKE, GROUPS, UNIQUE, STRAIGHT, SUM ->
          new BagRoll(this, arguments, entries);
      case LET, PASS, HABIT ->
          throw new IllegalStateException("This form needs more than its parts.");
      case CHOOSE, ONE_OF, SOME_OF -> new ChoiceRoll(this, entries, arguments.get(0));
      case FLOOR, CEIL, ABS, MOD, AT_MOST, AT_LEAST, UNEQUAL, EQUAL, BELOW, ABOVE, AND, OR ->
          new FunctionRoll(this, arguments);
    };
  }
}
