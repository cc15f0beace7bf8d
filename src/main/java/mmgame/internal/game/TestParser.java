package mmgame.internal.game;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.roll.named.Locals;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Cursor;
import mmgame.internal.number.Expression;
import mmgame.internal.number.ExpressionParser;
import mmgame.internal.number.Rational;

/** Reads tests. From the loosest to the tightest they join by or, and, not, and comparisons. */
abstract class TestParser extends ExpressionParser {
  private static final int MAX_HEIGHT = 700;
  private static final Pattern AND = Words.of("and");
  private static final Pattern OR = Words.of("or");
  private static final Pattern NOT = Pattern.compile("(?i)not\\b");
  private static final Pattern OPERAND = Pattern.compile("[\\w(@λ]|\\.\\d");
  private static final Pattern NOT_AS_NAME = Pattern.compile("(?i)\\bnot(\\s*+=|\\s++from\\b)");

  /** What may follow a name, so that a "not" before it is one. */
  private static final Pattern AFTER_NAME =
      Pattern.compile(Words.SEQUEL + "|" + Words.anyOf(List.of("and", "or", Words.WITH)));

  final Locals locals = new Locals();

  private final IdentityHashMap<Expression, Integer> heights = new IdentityHashMap<>();

  /** Whether "not" is one of the game's own names. */
  boolean notIsName;

  /** Whether the roll that was last read is written as a test, with no brackets round it. */
  boolean wasTest;

  TestParser(Cursor cursor) {
    super(cursor);
    this.notIsName = NOT_AS_NAME.matcher(Cursor.withoutComments(cursor.text())).find();
  }

  /** A test, or else a sum. One that is {@code bare} has no brackets round it. */
  final Expression test(boolean bare) {
    return joined(Form.OR, bare, () -> joined(Form.AND, bare, this::negation));
  }

  private Expression joined(Form form, boolean bare, Supplier<Expression> operand) {
    Pattern word = form == Form.OR ? OR : AND;
    Expression result = operand.get();
    boolean firstIsTest = wasTest;
    for (int place = cursor.position(); cursor.take(word).isPresent(); place = cursor.position()) {
      Expression next = operand.get();
      boolean firstIsValue = !firstIsTest && RollTraits.decidesNothing(result);
      boolean nextIsValue = !wasTest && RollTraits.decidesNothing(next);
      if (form == Form.OR
          && (bare ? firstIsValue && nextIsValue : isOneOrMore(result) && isOneOrMore(next))) {
        throw cursor.errorAt(
            place,
            "'or' joins conditions. For one of two values, write faces("
                + result
                + ", "
                + next
                + ").");
      }
      if (bare && (firstIsValue || nextIsValue)) {
        throw cursor.errorAt(place, Warnings.besideJoint(form, firstIsValue ? result : next));
      }
      result = folded(place, form.roll(List.of(result, next), List.of()));
      firstIsTest = true;
      wasTest = true;
    }
    return result;
  }

  private static boolean isOneOrMore(Expression value) {
    return value.rational().filter(known -> known.compareTo(Rational.ONE) >= 0).isPresent();
  }

  private Expression negation() {
    int place = cursor.position();
    int times = 0;
    while (takesNot()) {
      times++;
    }
    Expression result = comparison();
    for (int i = 0; i < times; i++) {
      result = folded(place, Form.EQUAL.roll(List.of(result, Numbers.ZERO), List.of()));
      wasTest = true;
    }
    return result;
  }

  private boolean takesNot() {
    int place = cursor.position();
    if (!notIsName
        && cursor.take(NOT).isPresent()
        && cursor.sees(OPERAND)
        && !cursor.sees(AFTER_NAME)) {
      return true;
    }
    cursor.moveTo(place);
    return false;
  }

  private Expression comparison() {
    int place = cursor.position();
    List<Expression> terms = new ArrayList<>(List.of(read()));
    List<Form> signs = new ArrayList<>();
    for (Optional<Form> sign = sign(); sign.isPresent(); sign = sign()) {
      place = cursor.position();
      cursor.take(sign.get().word());
      if (cursor.sees("=")) {
        throw cursor.errorAt(place, "Write a single = to compare.");
      }
      signs.add(sign.get());
      if (signs.size() > 1 && (signs.contains(Form.EQUAL) || signs.contains(Form.UNEQUAL))) {
        throw cursor.errorAt(
            place, "A chain such as 1 < r <= 5 has no = or !=. Join two comparisons with 'and'.");
      }
      checkHeight(place, 2 * signs.size());
      terms.add(read());
    }
    wasTest = !signs.isEmpty();
    int at = place;
    return signs.isEmpty()
        ? terms.get(0)
        : measured(at, cursor.pointingAt(at, () -> chain(terms, signs)));
  }

  private Optional<Form> sign() {
    return Form.COMPARISONS.stream().filter(form -> cursor.sees(form.word())).findFirst();
  }

  /** Each term is rolled once, from the left, and none after a comparison that fails. */
  private Expression chain(List<Expression> terms, List<Form> signs) {
    if (signs.size() == 1) {
      return signs.get(0).of(terms.get(0), terms.get(1));
    }
    UnaryOperator<Expression> fromFirst =
        first ->
            locals.once(
                terms.get(1),
                second -> {
                  List<Expression> rest = new ArrayList<>(terms.subList(1, terms.size()));
                  rest.set(0, second);
                  Expression others = chain(rest, signs.subList(1, signs.size()));
                  return Form.IF.of(signs.get(0).of(first, second), others, Numbers.ZERO);
                });
    return RollTraits.isRandom(terms.get(0))
        ? locals.once(terms.get(0), fromFirst)
        : fromFirst.apply(terms.get(0));
  }

  final Expression folded(int place, Roll roll) {
    return measured(place, cursor.pointingAt(place, roll::folded));
  }

  /** All that works on a roll calls itself on the parts, so the depth of the tree has a limit. */
  final Expression measured(int place, Expression roll) {
    checkHeight(place, height(roll));
    return roll;
  }

  private int height(Expression roll) {
    Integer known = heights.get(roll);
    if (known != null || roll.parts().isEmpty()) {
      return Objects.requireNonNullElse(known, 0);
    }
    int height = 0;
    for (Expression part : roll.parts()) {
      height = Math.max(height, 1 + height(part));
    }
    heights.put(roll, height);
    return height;
  }

  final void checkHeight(int place, int height) {
    if (height > MAX_HEIGHT) {
      throw cursor.errorAt(
          place,
          "This roll is past the limit of " + MAX_HEIGHT + " steps from a part to the whole.");
    }
  }
}
