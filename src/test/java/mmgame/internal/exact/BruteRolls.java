package mmgame.internal.exact;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mmgame.internal.game.roll.Form;
import mmgame.internal.game.roll.Forms;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Rational;

/** Every way in which a roll can fall, listed one by one. It reads only the roll's tree. */
final class BruteRolls {
  /** No stock in these tests is so large that more explosions could matter. */
  private static final int EXPLOSIONS = 10;

  private final Map<String, List<Rational>> names;

  BruteRolls(Map<String, List<Rational>> names) {
    this.names = names;
  }

  static <A, B> Map<B, Rational> then(Map<A, Rational> first, Function<A, Map<B, Rational>> next) {
    Map<B, Rational> all = new HashMap<>();
    first.forEach(
        (a, p) -> next.apply(a).forEach((b, q) -> all.merge(b, p.times(q), Rational::plus)));
    all.values().removeIf(chance -> chance.signum() == 0);
    return all;
  }

  static <A> Map<A, Rational> sure(A value) {
    return Map.of(value, Rational.ONE);
  }

  private static Map<Rational, Rational> truth(boolean holds) {
    return sure(Rational.of(holds ? 1 : 0));
  }

  /** The pools that a roll can be, each sorted from high to low. */
  Map<List<Rational>, Rational> pools(Expression roll) {
    String word = roll instanceof Expression.Call call ? ((Form) call.callee()).word() : "";
    if (roll instanceof Expression.Name name) {
      return sure(names.get(name.name()));
    }
    if (!List.of("times", "highest", "lowest").contains(word)) {
      return then(values(roll), value -> sure(List.of(value)));
    }
    return then(
        values(roll.parts().get(0)),
        count -> {
          int n = (int) count.longValue();
          if (!word.equals("times")) {
            return then(
                pools(roll.parts().get(1)),
                pool ->
                    sure(
                        word.equals("highest")
                            ? pool.subList(0, Math.min(n, pool.size()))
                            : pool.subList(Math.max(0, pool.size() - n), pool.size())));
          }
          Map<List<Rational>, Rational> pools = sure(List.of());
          for (int i = 0; i < n; i++) {
            pools =
                then(
                    pools,
                    pool ->
                        then(
                            values(roll.parts().get(1)),
                            value ->
                                sure(
                                    Stream.concat(pool.stream(), Stream.of(value))
                                        .sorted(Comparator.reverseOrder())
                                        .toList())));
          }
          return pools;
        });
  }

  Map<Rational, Rational> values(Expression roll) {
    List<Expression> parts = roll.parts();
    if (roll instanceof Expression.Constant constant) {
      return sure(constant.value());
    }
    String word =
        roll instanceof Expression.Call call
            ? ((Form) call.callee()).word()
            : roll instanceof Expression.Operation operation ? operation.operator().name() : "name";
    return switch (word) {
      case "name", "times", "highest", "lowest" ->
          then(pools(roll), pool -> sure(pool.stream().reduce(Rational.ZERO, Rational::plus)));
      case "coin" ->
          then(
              parts.size() > 1 ? values(parts.get(1)) : sure(Rational.HALF),
              p ->
                  then(
                      Map.of(true, p, false, p.complement()),
                      heads -> heads ? values(parts.get(0)) : sure(Rational.ZERO)));
      case "die" ->
          then(
              values(parts.get(0)),
              sides ->
                  LongStream.rangeClosed(1, sides.longValue())
                      .boxed()
                      .collect(Collectors.toMap(Rational::of, face -> Rational.ONE.over(sides))));
      case "faces" -> faces(parts);
      case "beats" ->
          then(
              pools(parts.get(0)),
              a ->
                  then(
                      pools(parts.get(1)),
                      b ->
                          sure(
                              Rational.of(
                                  IntStream.range(0, Math.min(a.size(), b.size()))
                                      .filter(i -> a.get(i).compareTo(b.get(i)) > 0)
                                      .count()))));
      case "explode" ->
          exploded(
              values(parts.get(0)),
              parts.size() > 1 ? (int) number(parts.get(1)).longValue() : EXPLOSIONS);
      case "hold" -> held(values(parts.get(1)), number(parts.get(0)), Rational.ZERO);
      case "map" ->
          then(
              values(parts.get(0)),
              value ->
                  IntStream.range(0, parts.size() / 2)
                      .filter(i -> number(parts.get(2 * i + 1)).equals(value))
                      .mapToObj(i -> values(parts.get(2 * i + 2)))
                      .findFirst()
                      .orElse(sure(value)));
      case "if" ->
          then(
              values(parts.get(0)),
              condition -> values(parts.get(condition.signum() != 0 ? 1 : 2)));
      default ->
          then(
              values(parts.get(0)),
              a -> then(parts.size() > 1 ? values(parts.get(1)) : sure(a), b -> plain(word, a, b)));
    };
  }

  private Rational number(Expression roll) {
    return values(roll).keySet().iterator().next();
  }

  private static Map<Rational, Rational> plain(String word, Rational a, Rational b) {
    return switch (word) {
      case "PLUS" -> sure(a.plus(b));
      case "MINUS" -> sure(a.minus(b));
      case "TIMES" -> sure(a.times(b));
      case "OVER" -> sure(a.over(b));
      case "NEGATE" -> sure(a.negate());
      case "MIN" -> sure(Collections.min(List.of(a, b)));
      case "MAX" -> sure(Collections.max(List.of(a, b)));
      case "floor" -> sure(Rational.of((long) Math.floor(a.doubleValue())));
      case "ceil" -> sure(Rational.of((long) Math.ceil(a.doubleValue())));
      case "abs" -> sure(a.times(Rational.of(a.signum())));
      case "mod" -> sure(Rational.of(Math.floorMod(a.longValue(), b.longValue())));
      case "and" -> truth(a.signum() != 0 && b.signum() != 0);
      case "or" -> truth(a.signum() != 0 || b.signum() != 0);
      case "!=" -> truth(!a.equals(b));
      default -> truth(word.contains(a.equals(b) ? "=" : a.compareTo(b) < 0 ? "<" : ">"));
    };
  }

  private Map<Rational, Rational> faces(List<Expression> parts) {
    Map<Expression, Rational> weights = new HashMap<>();
    for (int i = 0; i < parts.size(); i += 3) {
      Rational weight = number(parts.get(i + 2));
      Stream<Expression> faces =
          parts.get(i + 1).equals(Forms.SINGLE)
              ? Stream.of(parts.get(i))
              : LongStream.rangeClosed(
                      number(parts.get(i)).longValue(), number(parts.get(i + 1)).longValue())
                  .mapToObj(face -> new Expression.Constant(Rational.of(face)));
      faces.forEach(face -> weights.merge(face, weight, Rational::plus));
    }
    Rational total = weights.values().stream().reduce(Rational.ZERO, Rational::plus);
    weights.replaceAll((face, weight) -> weight.over(total));
    return then(weights, this::values);
  }

  private static Map<Rational, Rational> exploded(Map<Rational, Rational> die, int most) {
    return then(
        die,
        face ->
            most > 0 && face.equals(Collections.max(die.keySet()))
                ? then(exploded(die, most - 1), more -> sure(face.plus(more)))
                : sure(face));
  }

  private static Map<Rational, Rational> held(
      Map<Rational, Rational> die, Rational target, Rational total) {
    return total.compareTo(target) >= 0
        ? sure(total)
        : then(die, face -> face.signum() == 0 ? sure(face) : held(die, target, total.plus(face)));
  }
}
