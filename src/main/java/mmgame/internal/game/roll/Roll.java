package mmgame.internal.game.roll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mmgame.internal.game.value.Distribution;
import mmgame.internal.number.Expression;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Form} with its arguments and entries, such as {@code coin(2, p)}. Its distribution and
 * its sample are written apart, so that each checks the other.
 */
public abstract class Roll implements Expression.Call {
  /** The name of the member, or of the roll, that a test is about. It is written {@code it}. */
  public static final String IT = Expression.Name.MARK + "it";

  /** The most times that one roll is repeated, by exploding, holding or rerolling. */
  static final int MAX_REPEATS = 100_000;

  final Form form;
  final List<Expression> arguments;
  final List<Entry> entries;

  /** The arguments, and then the parts of each entry. */
  private final List<Expression> parts;

  private final List<Form.Role> roles;

  protected Roll(Form form, List<Expression> arguments) {
    this(form, arguments, List.of());
  }

  Roll(Form form, List<Expression> arguments, List<Entry> entries) {
    this.form = form;
    this.arguments = List.copyOf(arguments);
    this.entries = List.copyOf(entries);
    List<Expression> parts = new ArrayList<>(arguments);
    List<Form.Role> roles = new ArrayList<>(form.roles());
    for (Entry entry : entries) {
      parts.addAll(entry.parts());
      roles.add(form.roleOfFirst());
      entry.last().ifPresent(last -> roles.add(Form.Role.COUNT));
      roles.add(form.roleOfAmount());
    }
    this.parts = List.copyOf(parts);
    this.roles = roles;
  }

  /** All forms in an expression, from left to right, and each before those inside it. */
  public static List<Roll> within(Expression whole) {
    List<Roll> rolls = new ArrayList<>();
    addWithin(whole, rolls);
    return rolls;
  }

  private static void addWithin(Expression whole, List<Roll> rolls) {
    if (whole instanceof Roll roll) {
      rolls.add(roll);
    }
    for (Expression part : whole.parts()) {
      addWithin(part, rolls);
    }
  }

  /** What the part at this place is for. An operand of arithmetic is a value. */
  public static Form.Role role(Expression whole, int place) {
    return whole instanceof Roll roll ? roll.role(place) : Form.Role.VALUE;
  }

  protected Form.Role role(int place) {
    return roles.get(place);
  }

  /**
   * The name that it gives to its first part, or to a member of that. Only its second part sees the
   * name.
   */
  public Optional<String> bound() {
    return Form.WITH_IT.contains(form) ? Optional.of(IT) : Optional.empty();
  }

  /** The name that is given to the part at this place, if any. */
  public static Optional<String> boundAt(Expression whole, int place) {
    return place == 1 && whole instanceof Roll roll ? roll.bound() : Optional.empty();
  }

  @Override
  public void addNames(Set<String> names) {
    for (int place = 0; place < parts.size(); place++) {
      Optional<String> hidden = boundAt(this, place).filter(name -> !names.contains(name));
      parts.get(place).addNames(names);
      hidden.ifPresent(names::remove);
    }
  }

  /** Its parts that have one of these roles. */
  public List<Expression> partsAs(Form.Role... wanted) {
    return select(parts, wanted).toList();
  }

  /** Of a list with an item for each part, the items of the parts that have one of these roles. */
  <T> Stream<T> select(List<T> items, Form.Role... wanted) {
    return IntStream.range(0, items.size())
        .filter(place -> Arrays.asList(wanted).contains(role(place)))
        .mapToObj(items::get);
  }

  /** All its values, under a {@link Cap}. */
  protected abstract <W> Distribution<Expression, W> distribution(Enumerator<W> rolls, double cap);

  /** One value. */
  protected abstract Expression sample(Roller rolls);

  /** Bounds on its values, from those of its parts. */
  protected abstract Range range(List<Range> ranges);

  /** Refuses arguments that are constants, and can never be right. */
  protected void check() {}

  public Form form() {
    return form;
  }

  @Override
  public List<Expression> parts() {
    return parts;
  }

  @Override
  public boolean is(Head head) {
    return head == form;
  }

  @Override
  public Expression map(UnaryOperator<Expression> change) {
    return form.roll(
        arguments.stream().map(change).toList(),
        entries.stream().map(entry -> entry.map(change)).toList());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Roll that
        && form == that.form
        && arguments.equals(that.arguments)
        && entries.equals(that.entries)
        && bound().equals(that.bound());
  }

  @Override
  public final int hashCode() {
    return 31 * form.word().hashCode() + parts.hashCode();
  }

  @Override
  public String toString() {
    return form.word() + "(" + commaJoined(entries.isEmpty() ? arguments : entries) + ")";
  }

  static String commaJoined(List<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(","));
  }
}
