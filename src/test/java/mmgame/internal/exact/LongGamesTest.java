package mmgame.internal.exact;

import static mmgame.internal.exact.Solving.DECIMAL;
import static mmgame.internal.exact.Solving.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import mmgame.MmGame;
import mmgame.internal.RandomRolls;
import mmgame.internal.Reference;
import mmgame.internal.Slow;
import mmgame.internal.exact.result.DurationDistribution;
import mmgame.internal.exact.result.Method;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.game.roll.LateRolls;
import mmgame.internal.game.roll.Range;
import mmgame.internal.game.rules.Variable;
import mmgame.internal.game.value.Numbers;
import mmgame.internal.number.Expression;
import mmgame.internal.number.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said of the games that are not followed to their end is proved, or left out. */
class LongGamesTest {
  private static DurationDistribution length(String game) {
    return Exact.duration(Reference.game(game), new Cancellation());
  }

  @Test
  void aChanceThatDiesOutLeavesGamesUnfinished() {
    String game = "1: coin(1, max(0, 1-round_number/100))";
    double stuck = IntStream.range(1, 100).mapToDouble(n -> n / 100.0).reduce(1, (a, b) -> a * b);
    assertThat(solve(game).outcomes().unfinished().doubleValue())
        .isCloseTo(stuck, withinPercentage(1e-9));
    assertThat(solve(game).outcomes().rounds()).isEqualTo(Quantity.INFINITY);
    assertThat(length(game).unfinished()).isCloseTo(stuck, withinPercentage(1e-9));
    assertThat(length(game).mean()).isInfinite();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2: if(left=2, faces(2:1, 1:1e-45), coin(1, if(round_number>0, 1e-50, 0)))|100001",
        "1: coin(1, if(round_number>0, 1/50, 0))|50",
        "1: coin(1, if(round_number>0, 1/500, 0))|500",
        "1: coin(1, round_number/(round_number+1))|1.718281828459045",
        "1: coin(1, 1 - 2^(-round_number))|1.641632560655154",
        "2: if(mod(round_number, 3) = 0, coin(1), 0)|12",
        "3: round_number - 2|5",
        "1: coin(1, 1/sqrt(round_number+1e40)) vs 1: coin(1)|2"
      })
  void aMeanThatCanBeProvedIsGiven(String game, double mean) {
    assertThat(solve(game).outcomes().rounds().doubleValue())
        .isCloseTo(mean, withinPercentage(1e-8));
    assertThat(solve(game).outcomes().unfinished().text()).isEqualTo("0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1: r*round_number with r = coin(1)", "1: coin(1, exp(-round_number/1000))"})
  void aMeanThatCannotIsLeftOut(String game) {
    assertThat(solve(game).outcomes().rounds()).isEqualTo(Quantity.UNKNOWN);
    assertThat(solve(game).outcomes().unfinished()).isInstanceOf(Quantity.Below.class);
    assertThat(length(game).mean()).isNaN();
    assertThat(length(game).variance()).isNaN();
  }

  /** Rolls from the grammar: the ranges, chances and periods hold in the rounds that are tried. */
  @Test
  void whatIsProvedOfLateRoundsHolds() {
    Random random = new Random(Judged.SEED);
    Set<String> proved = new HashSet<>();
    Judged.repeat("late rounds", 400, () -> checkLateRoll(random, proved));
    assertThat(proved).containsExactlyInAnyOrder("a chance", "a period");
  }

  private static boolean checkLateRoll(Random random, Set<String> proved) {
    RandomRolls rolls = new RandomRolls(random);
    rolls.counts.addAll(Collections.nCopies(3, "round_number"));
    rolls.chances.addAll(
        List.of("(round_number/(round_number+2))", "(1/round_number)", "min(1,round_number/9)"));
    String roll = "(" + rolls.whole(2) + ")";
    long from = 1L << random.nextInt(6);
    long round = from + random.nextInt(9);
    Optional<Double> chance = chanceAbove(roll, round, 0);
    if (chance.isEmpty() || !roll.contains(Variable.ROUND)) {
      return chance.isPresent() && random.nextBoolean();
    }
    LateRolls late = new LateRolls(Variable.ROUND, from, name -> Range.ANY);
    Expression tree = Reference.game("1: " + roll).seats().get(0).hand().bite();
    double least =
        Math.max(
            late.leastChance(tree, 0),
            late.leastChance(tree, 0.75) * Math.pow((double) round, -0.75));
    assertThat(least).as(roll).isLessThanOrEqualTo(chance.get() * (1 + 1e-12));
    assertThat(chanceAbove(roll, round, Math.min(1e15, late.range(tree).high())).orElse(0.0))
        .as(roll)
        .isZero();
    assertThat(chanceAbove("-" + roll, round, Math.min(1e15, -late.range(tree).low())).orElse(0.0))
        .as(roll)
        .isZero();
    if (least > 0) {
      proved.add("a chance");
    }
    late.period(tree)
        .ifPresent(
            period -> {
              proved.add("a period");
              assertThat(chanceAbove(roll, round + period, 0).orElse(chance.get()))
                  .as(roll)
                  .isCloseTo(chance.get(), within(1e-20));
            });
    return true;
  }

  /** By the referee, with the round written in. */
  private static Optional<Double> chanceAbove(String roll, long round, double bound) {
    List<Double> found = new ArrayList<>();
    Judged.check(
        "1: ("
            + roll.replace("round_number", String.valueOf(round))
            + " > "
            + new BigDecimal(bound).round(new MathContext(25, RoundingMode.CEILING))
            + ") for 1 rounds",
        judged -> found.add(judged.ruling().values().wins().get(0).doubleValue()));
    return found.stream().findAny();
  }

  @Test
  void aSummaryKeepsItsSmallValues() {
    assertThat(length("1: coin(1) for 130 rounds").unfinished())
        .isCloseTo(0x1p-130, withinPercentage(1e-9));
    assertThat(length("1: coin(1) for 1000 rounds").unfinished())
        .isEqualTo(DurationDistribution.BELOW);
    String trapped = "10: if(left>99,0,d20-2)";
    assertThat(length(trapped).unfinished())
        .isCloseTo(solve(trapped).outcomes().unfinished().doubleValue(), withinPercentage(1e-8))
        .isCloseTo(1.064e-115, withinPercentage(0.1));
    DurationDistribution nearlySure = length("1: coin(1, 1-1e-40) for 5 rounds");
    assertThat(nearlySure.variance()).isCloseTo(1e-40, withinPercentage(1e-8));
    assertThat(nearlySure.tail()).isCloseTo(1e-40, withinPercentage(1e-8));
    assertThat(length("2 of 1: coin(1, 1e-200) for 2 rounds").rows().get(0).tie())
        .isEqualTo(DurationDistribution.BELOW);
  }

  @Slow
  @Test
  void aGameOfManyRoundsStops() {
    assertThat(
            solve("3 of 1000: max(-eaten, faces(-1,1,1))", DECIMAL, Method.AUTO)
                .outcomes()
                .rounds()
                .doubleValue())
        .isCloseTo(2994.62, within(0.01));
  }

  @Slow
  @ParameterizedTest
  @ValueSource(
      strings = {
        "50: times(left, coin(1)) - 10",
        "1: left - times(left, faces(0..3)) for 20 rounds"
      })
  void aStockThatOutgrowsTheLimitsIsRefused(String game) {
    assertThatThrownBy(() -> solve(game)).hasMessageContaining("grow without bound");
  }

  @Test
  void theWorkOfARollIsCharged() {
    assertThatThrownBy(() -> solve("9: mod(x + y + 90d20, 2) with x = d300, y = d300"))
        .hasMessageContaining("estimated 2 minutes");
  }

  @Test
  void aRareHugeBiteDoesNotHideALongGame() {
    String hand =
        LongStream.concat(
                LongStream.rangeClosed(0, 16).map(k -> 1L << k), LongStream.of(Numbers.LARGEST))
            .mapToObj(bite -> "coin(" + bite + ", 1e-12)")
            .collect(Collectors.joining("+"));
    assertThatThrownBy(() -> MmGame.of("200000: " + hand).simulate(1, 1))
        .hasMessageContaining("200 million random draws");
  }
}
