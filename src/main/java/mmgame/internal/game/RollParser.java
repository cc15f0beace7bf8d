package mmgame.internal.game;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.game.roll.Entry;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/** Reads rolls: expressions with dice, pools, conditions and the state of the game in them. */
final class RollParser extends TestParser {
  private static final int MAX_ARGUMENTS = 1000;
  private static final Pattern STOCK = Pattern.compile("(?i)([a-z]|other)\\.[a-z_]\\w*+");
  private static final Pattern CALL = Pattern.compile("[A-Za-z]++\\s*+\\(");

  static final Pattern CHOICE = Pattern.compile("(?i)choose\\s*+\\(");
  static final Pattern WHERE = Words.of(Words.WHERE);
  static final Pattern WITH = Words.of(Words.WITH);
  private static final Pattern LOCAL = Pattern.compile(Expression.Name.MARK + "\\d++");
  private static final Pattern ANY_CALL = Pattern.compile("[A-Za-z_]\\w*+\\s*+\\(");
  private static final Pattern PART = Pattern.compile("(?i)(one|some)\\s++of\\b");

  /** The dice that were written without a count, such as d6. */
  private final Set<String> bareDice = new HashSet<>();

  private final IdentityHashMap<Expression, Integer> places = new IdentityHashMap<>();

  /** Whether a word such as d4 is a parameter here, and no die. */
  private boolean dIsParameter;

  /** How many branches of an "if" are being read. What fails in one may never be needed. */
  private int branches;

  /** Whether "it" is a member, or a roll that is tested, and not a name like any other. */
  boolean seesIt;

  final NameParser names;
  final Mentions mentions;

  RollParser(Cursor cursor, DefinedRolls defined) {
    super(cursor);
    this.names = new NameParser(cursor, this);
    this.mentions = new Mentions(defined, locals);
  }

  Set<String> bareDice() {
    return bareDice;
  }

  /** Where a roll, or some dice in one, were written. */
  Optional<Integer> placeOf(Expression roll) {
    return Optional.ofNullable(places.get(roll));
  }

  /** A bite, in which a test needs brackets. */
  Expression bite() {
    return placed(this::read);
  }

  /** Any other roll of a game. */
  Expression roll() {
    return placed(() -> test(true));
  }

  private Expression placed(Supplier<Expression> reader) {
    int place = cursor.position();
    Expression roll = placed(place, checked(false, reader));
    String written = cursor.since(place);
    int end = cursor.position();
    if (cursor.takeWord("or") || cursor.take("..")) {
      String between = cursor.since(end).equals("..") ? ".." : ", ";
      throw cursor.errorAt(
          place,
          "For one of several values, write faces("
              + written
              + between
              + checked(false, this::read)
              + ").");
    }
    return roll;
  }

  /** A choice and its condition, after the word "choose" and its bracket. */
  Expression choice() {
    int place = cursor.position();
    Form form =
        cursor
            .take(PART)
            .map(words -> words.group(1).equalsIgnoreCase("one") ? Form.ONE_OF : Form.SOME_OF)
            .orElse(Form.CHOOSE);
    Supplier<Expression> slot = () -> known(this::enclosed);
    List<Entry> offer = new ArrayList<>();
    do {
      offer.add(
          new Entry(
              slot.get(),
              form == Form.CHOOSE ? after("..", slot) : Optional.empty(),
              Expression.Constant.ONE));
    } while (form == Form.CHOOSE && offer.size() < MAX_ARGUMENTS && cursor.take(","));
    cursor.expect(")", "to close choose, as in " + Form.CHOOSE.usage());
    Expression condition =
        cursor.take(WHERE).isPresent() ? known(() -> test(true)) : Expression.Constant.ONE;
    return placed(place, measured(place, form.roll(List.of(condition), offer)));
  }

  /** What follows a sign, if the sign comes next. */
  private Optional<Expression> after(String sign, Supplier<Expression> slot) {
    return cursor.take(sign) ? Optional.of(slot.get()) : Optional.empty();
  }

  /** A part of a choice, which the player must know. */
  private Expression known(Supplier<Expression> reader) {
    int place = cursor.position();
    Expression part = checked(false, reader);
    if (RollTraits.isRandom(part)) {
      throw cursor.errorAt(
          place,
          "Neither 'choose' nor 'where' may roll dice. Name the dice first, as in: with r = d6, k ="
              + " choose(1..r).");
    }
    return part;
  }

  BadInputException misplacedChoice(int place) {
    return cursor.errorAt(
        place,
        "'choose' is the whole of a name's roll after 'with', as in: 10: coin(k, 1/k) with k ="
            + " choose(1..3).");
  }

  /** A start, or a count of players or rounds. */
  Expression start() {
    int place = cursor.position();
    Expression start = checked(true, this::read);
    if (start.names().stream()
        .anyMatch(name -> Variable.named(name).isPresent() || name.contains("."))) {
      throw cursor.errorAt(
          place,
          "A start or a count is set before the game: only a roll may use left, eaten and the names"
              + " of a seat.");
    }
    return start;
  }

  /** Refuses a count that is left to chance. */
  Expression fixed(int place, Expression count) {
    if (RollTraits.isRandom(count)) {
      throw cursor.errorAt(
          place, "A count of players or rounds is fixed before the game, and cannot be rolled.");
    }
    return count;
  }

  private Expression checked(boolean parameters, Supplier<Expression> part) {
    int place = cursor.position();
    boolean outside = dIsParameter;
    dIsParameter |= parameters;
    Expression roll = apart(part);
    dIsParameter = outside;
    for (String name : roll.names()) {
      if (Words.RESERVED.contains(name)) {
        throw cursor.errorAt(
            place,
            Form.named(name)
                .map(form -> "Write " + form.usage() + ".")
                .orElse(
                    "Expected a number or a parameter, but '"
                        + name
                        + "' is a word of the game language."));
      }
    }
    return roll;
  }

  /** A test or a sum, and any local names after it. */
  @Override
  protected Expression enclosed() {
    int place = cursor.position();
    Expression roll = test(false);
    return cursor.take(WITH).isPresent() ? withLocals(place, roll) : roll;
  }

  /** A roll with the local names that follow. */
  Expression withLocals(int place, Expression roll) {
    List<Map.Entry<String, Expression>> list =
        names.locals().stream().map(named -> Map.entry(named.name(), named.roll())).toList();
    return measured(place, locals.with(list, roll, true));
  }

  /** A name that is about to be given a roll. Canonical text has numbers for local ones. */
  Optional<String> newName(boolean isLocal) {
    return isLocal ? cursor.take(LOCAL).map(MatchResult::group).or(cursor::word) : cursor.word();
  }

  /** A term, and any filter of its members. */
  @Override
  protected Expression atom() {
    int place = cursor.position();
    boolean bracketed = cursor.sees("(");
    Expression term = term();
    int word = cursor.position();
    if (cursor.take(WHERE).isEmpty()) {
      return term;
    }
    if (term.isConstant() && !bracketed) {
      throw cursor.errorAt(
          word,
          "'where' filters the one term before it, which here is a number. Put the pool in"
              + " brackets, as in: (4d6 where it > 1) where it < 6.");
    }
    Expression test = aboutIt(Form.WHERE, () -> checked(false, () -> test(true)));
    return placed(place, measured(word, Form.WHERE.roll(List.of(term, test), List.of())));
  }

  /** The second argument of a form in which "it" has a meaning. */
  private Expression aboutIt(Form form, Supplier<Expression> reader) {
    int place = cursor.position();
    boolean outside = seesIt;
    seesIt = true;
    Expression roll = reader.get();
    seesIt = outside;
    if (form != Form.EACH && !roll.names().contains(Roll.IT)) {
      throw cursor.errorAt(
          place,
          form == Form.WHERE
              ? "The test after 'where' calls the member 'it', as in: count(6d6 where it >= 5)."
              : "The test of reroll calls the roll 'it', as in: reroll(d6, it = 1).");
    }
    return roll;
  }

  private Expression placed(int place, Expression roll) {
    places.put(roll, place);
    return roll;
  }

  private Expression term() {
    int place = cursor.position();
    if (cursor.sees(CHOICE)) {
      throw misplacedChoice(place);
    }
    Optional<DiceNotation> dice = DiceNotation.read(cursor);
    if (dice.isPresent() && (dice.get().bareDie().isEmpty() || !dIsParameter)) {
      return placed(place, dice(place, dice.get()));
    }
    cursor.moveTo(place);
    if (seesIt && cursor.takeWord("it")) {
      return new Expression.Name(Roll.IT);
    }
    Optional<MatchResult> special = cursor.take(STOCK).or(() -> cursor.take(LOCAL));
    if (special.isPresent()) {
      return new Expression.Name(special.get().group().toLowerCase(Locale.ROOT));
    }
    Optional<Form> form = cursor.sees(CALL) ? cursor.word().flatMap(Form::named) : Optional.empty();
    if (form.isPresent()) {
      return placed(place, folded(place, call(form.get())));
    }
    cursor.moveTo(place);
    Optional<DefinedRoll> defined =
        cursor.sees(ANY_CALL)
            ? cursor.word().filter(word -> !Words.isTaken(word)).flatMap(mentions::find)
            : Optional.empty();
    if (defined.isPresent()) {
      return mention(place, defined.get());
    }
    cursor.moveTo(place);
    return super.atom();
  }

  /** The arguments of a defined roll, and the roll written out with them. */
  private Expression mention(int place, DefinedRoll roll) {
    String name = cursor.since(place);
    List<Expression> arguments = new ArrayList<>();
    cursor.take("(");
    do {
      arguments.add(checked(false, this::enclosed));
    } while (arguments.size() <= roll.arity() && cursor.take(","));
    cursor.pointingAt(place, () -> roll.taking(name, arguments.size()));
    cursor.expect(")", "to close " + name);
    return measured(place, cursor.pointingAt(place, () -> mentions.writtenOut(roll, arguments)));
  }

  private Expression dice(int place, DiceNotation written) {
    if (written.bareDie().equals(Optional.of("d1"))) {
      throw cursor.errorAt(
          place,
          "d1 would be a die with one side. For the parameter d1, write coin(d1) or faces(d1);"
              + " for a bite of 1, write 1.");
    }
    written.bareDie().ifPresent(bareDice::add);
    return written.roll();
  }

  /** The brackets after the word of a form, and what is in them. */
  private Roll call(Form form) {
    cursor.expect("(", "after " + form.word());
    if (form.least() == 0 && cursor.take(")")) {
      return form.roll(List.of(), List.of());
    }
    boolean listsRanges = form == Form.FACES || form == Form.POOL;
    boolean parameters = Words.RESERVED.contains(form.word());
    Supplier<Expression> slot = () -> checked(parameters, this::enclosed);
    List<Expression> arguments = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    int count = 0;
    do {
      if (++count > MAX_ARGUMENTS) {
        throw cursor.error(form.word() + "(...) is limited to 1,000 entries.");
      }
      branches += form == Form.IF && count == 2 ? 1 : 0;
      int place = cursor.position();
      if (form == Form.REROLL && count == 3 && cursor.takeWord("inf")) {
        break;
      }
      Expression first =
          count == 2 && Form.WITH_IT.contains(form) ? aboutIt(form, slot) : slot.get();
      if (listsRanges) {
        entries.add(
            new Entry(first, after("..", slot), after(":", slot).orElse(Expression.Constant.ONE)));
      } else if (form == Form.MAP && count > 1) {
        cursor.expect(":", "and the value for this key, as in " + form.usage());
        entries.add(new Entry(first, slot.get()));
      } else if (after("..", this::read).isPresent()) {
        String word = EnumSet.range(Form.POOL, Form.SUM).contains(form) ? "pool" : "faces";
        throw cursor.errorAt(
            place, "For a range of values, write " + word + "(" + cursor.since(place) + ").");
      } else {
        arguments.add(first);
      }
    } while ((listsRanges || form == Form.MAP || count < form.roles().size()) && cursor.take(","));
    if (form == Form.REROLL && count == 2) {
      arguments.add(Expression.Constant.ONE);
    }
    branches -= form == Form.IF && count > 1 ? 1 : 0;
    if (count < form.least()) {
      throw cursor.error("Something is missing. Write " + form.usage() + ".");
    }
    cursor.expect(
        ")",
        "to close "
            + form.word()
            + (!cursor.sees(",")
                ? ""
                : form == Form.COIN
                    ? " (a decimal takes a point: 0.5)"
                    : ", as in " + form.usage()));
    return form.roll(arguments, entries);
  }

  @Override
  protected Expression apply(int place, Operator operator, List<Expression> operands) {
    return measured(
        place,
        branches > 0 && dividesByZero(operator, operands)
            ? new Expression.Operation(operator, operands)
            : super.apply(place, operator, operands));
  }

  private static boolean dividesByZero(Operator operator, List<Expression> operands) {
    return operator == Operator.OVER && operands.get(1).equals(Numbers.ZERO);
  }

  @Override
  protected List<String> functionNames() {
    return Stream.of(Words.forms(), super.functionNames(), mentions.names())
        .flatMap(List::stream)
        .toList();
  }
}
