package mmgame.internal.game.roll.quick;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import mmgame.internal.game.roll.ChoiceRoll;
import mmgame.internal.game.roll.CoinRoll;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Roll;
import mmgame.internal.game.roll.RollTraits;
import mmgame.internal.game.roll.Roller;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Operator;

/**
 * Compiles rolls whose names are whole numbers. It takes the forms that it names, where their parts
 * are sure to be whole too, and leaves any other to a {@link Roller}. A value that is no long, or
 * that a rule forbids, throws {@link Unfit} or {@link ArithmeticException}.
 */
public record QuickRolls(Function<String, Cell> names, Roller.Source dice) {
  /** The same with one more name. */
  public QuickRolls with(String name, Cell cell) {
    return new QuickRolls(asked -> asked.equals(name) ? cell : names.apply(asked), dice);
  }

  public static boolean isWhole(Expression roll) {
    return RollTraits.WHOLE_NAMES.isWhole(roll);
  }

  /** Rolls by the letter, with the names of this roll. */
  public Roller roller(Expression roll) {
    Map<String, Cell> cells = roll.names().stream().collect(Collectors.toMap(name -> name, names));
    return new Roller(name -> requireNonNull(cells.get(name)).values(), dice);
  }

  Supplier<Bag> pool(Expression roll) {
    return new QuickPools(this).of(roll);
  }

  public LongSupplier number(Expression roll) {
    if (roll instanceof Expression.Name name) {
      return names.apply(name.name()).number();
    }
    if (roll.isWhole()) {
      long value = Bag.whole(roll);
      return () -> value;
    }
    Optional<LongSupplier> compiled =
        roll instanceof Roll call
            ? ofForm(call)
            : roll instanceof Expression.Operation operation && hasWholeParts(roll)
                ? ofOperator(operation)
                : Optional.empty();
    return compiled.orElseGet(
        () -> {
          Roller roller = roller(roll);
          return () -> Bag.whole(roller.value(roll));
        });
  }

  static boolean hasWholeParts(Expression roll) {
    return roll.parts().stream().allMatch(QuickRolls::isWhole);
  }

  private Optional<LongSupplier> ofOperator(Expression.Operation roll) {
    LongSupplier a = number(roll.first());
    if (roll.parts().size() == 1) {
      return roll.is(Operator.NEGATE)
          ? Optional.of(() -> Math.negateExact(a.getAsLong()))
          : Optional.empty();
    }
    LongSupplier b = number(roll.last());
    return switch (roll.operator()) {
      case PLUS -> Optional.of(() -> Math.addExact(a.getAsLong(), b.getAsLong()));
      case MINUS -> Optional.of(() -> Math.subtractExact(a.getAsLong(), b.getAsLong()));
      case TIMES -> Optional.of(() -> Math.multiplyExact(a.getAsLong(), b.getAsLong()));
      case MIN -> Optional.of(() -> Math.min(a.getAsLong(), b.getAsLong()));
      case MAX -> Optional.of(() -> Math.max(a.getAsLong(), b.getAsLong()));
      default -> Optional.empty();
    };
  }

  private Optional<LongSupplier> ofForm(Roll roll) {
    if (roll.is(Form.COIN) && isWhole(roll.first())) {
      return Optional.of(coin((CoinRoll) roll));
    }
    if (roll.is(Form.HABIT)) {
      return isWhole(roll.last()) ? habit(roll) : Optional.empty();
    }
    if (roll.is(Form.FACES)) {
      return QuickFaces.of(roll, this);
    }
    if (roll.is(Form.FLOOR) && roll.first().is(Operator.OVER) && hasWholeParts(roll.first())) {
      LongSupplier top = number(roll.first().first());
      LongSupplier bottom = number(roll.first().last());
      return Optional.of(
          () ->
              Math.floorDiv(
                  Unfit.unless(-Long.MAX_VALUE, top.getAsLong(), Long.MAX_VALUE),
                  bottom.getAsLong()));
    }
    if (!hasWholeParts(roll)) {
      return Optional.empty();
    }
    if (roll.isAny(Form.TESTS) || roll.is(Form.MOD)) {
      return Optional.of(ofTwo(roll.form(), number(roll.first()), number(roll.last())));
    }
    return switch (roll.form()) {
      case DIE -> Optional.of(die(number(roll.first())));
      case SUM -> Optional.of(number(roll.first()));
      case ABS -> Optional.of(absolute(number(roll.first())));
      case IF ->
          Optional.of(
              either(number(roll.first()), number(roll.parts().get(1)), number(roll.last())));
      case LET -> Optional.of(local(roll));
      default ->
          roll.is(Form.TIMES) && roll.first().equals(Expression.Constant.ONE)
              ? Optional.of(number(roll.last()))
              : new QuickPools(this).number(roll);
    };
  }

  private static LongSupplier ofTwo(Form form, LongSupplier a, LongSupplier b) {
    // Both sides are always rolled.
    return switch (form) {
      case AT_MOST -> () -> truth(a.getAsLong() <= b.getAsLong());
      case AT_LEAST -> () -> truth(a.getAsLong() >= b.getAsLong());
      case UNEQUAL -> () -> truth(a.getAsLong() != b.getAsLong());
      case EQUAL -> () -> truth(a.getAsLong() == b.getAsLong());
      case BELOW -> () -> truth(a.getAsLong() < b.getAsLong());
      case ABOVE -> () -> truth(a.getAsLong() > b.getAsLong());
      case AND -> () -> truth(a.getAsLong() != 0) & truth(b.getAsLong() != 0);
      case OR -> () -> truth((a.getAsLong() | b.getAsLong()) != 0);
      default -> () -> Math.floorMod(a.getAsLong(), b.getAsLong());
    };
  }

  private static long truth(boolean holds) {
    return holds ? 1 : 0;
  }

  private static LongSupplier absolute(LongSupplier value) {
    return () -> Math.absExact(value.getAsLong());
  }

  private static LongSupplier either(LongSupplier test, LongSupplier first, LongSupplier second) {
    return () -> test.getAsLong() != 0 ? first.getAsLong() : second.getAsLong();
  }

  private LongSupplier die(LongSupplier sides) {
    return () -> {
      long face = 1 + dice.below(Unfit.unless(1, sides.getAsLong(), Numbers.LARGEST));
      dice.counts();
      return face;
    };
  }

  private LongSupplier coin(CoinRoll roll) {
    Roller roller = roller(roll.chance());
    DoubleSupplier rolled = () -> dice.chance(roller.value(roll.chance()));
    double fixed = roll.chance().isConstant() ? rolled.getAsDouble() : -1;
    LongSupplier bite = number(roll.first());
    return () -> {
      double chance = fixed < 0 ? rolled.getAsDouble() : fixed;
      boolean heads = dice.uniform() < chance;
      dice.counts();
      return heads ? bite.getAsLong() : 0;
    };
  }

  private LongSupplier local(Roll roll) {
    QuickName name = new QuickName(roll.first(), Roll.role(roll, 0) == Form.Role.POOL, this);
    LongSupplier body = with(roll.bound().orElseThrow(), name.cell).number(roll.last());
    return () -> {
      name.roll();
      return body.getAsLong();
    };
  }

  /** It takes a choice among several fixed numbers that are all open. */
  private Optional<LongSupplier> habit(Roll roll) {
    Expression choice = roll.first();
    if (!choice.is(Form.CHOOSE) || !choice.parts().stream().allMatch(Expression::isWhole)) {
      return Optional.empty();
    }
    long[] options =
        ((ChoiceRoll) choice)
            .options("", roller(choice)).stream()
                .mapToLong(option -> Bag.whole(option.get(0)))
                .sorted()
                .toArray();
    LongSupplier taken = number(roll.last());
    return options.length < 2
        ? Optional.empty()
        : Optional.of(
            () ->
                options[
                    (int)
                        Unfit.unless(
                            0, Arrays.binarySearch(options, taken.getAsLong()), options.length)]);
  }
}
