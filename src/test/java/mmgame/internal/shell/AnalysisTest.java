package mmgame.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import mmgame.internal.Needs;
import mmgame.internal.Slow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits, correlations, figures and the paper, through the shell. */
class AnalysisTest {
  @TempDir Path folder;

  @BeforeEach
  void prepareDatabase() throws IOException {
    EmptyDatabase.copyTo(folder);
  }

  private static void assertNear(List<String> found, double tolerance, double... expected) {
    assertThat(found.stream().mapToDouble(Double::parseDouble).toArray())
        .containsExactly(expected, within(tolerance));
  }

  /** The expected figures were computed apart from mmgame; each tolerance is their last digit's. */
  @Slow
  @Test
  void theExactGridGivesTheKnownFigures() {
    Rig rig = new Rig(folder);
    Rig.Output correlation =
        rig.csv("exact evolving I=1..400 lambda=0.1..5:0.1 --quiet", "correlate");
    assertNear(correlation.column("pearson"), 5e-7, -0.000650, 0.925171);
    Rig.Output fit =
        rig.csv("fit gompertz select lambda, avg(tie) from evolving where i1 >= 3 group by lambda");
    assertNear(fit.column("estimate"), 5e-7, 0.986500, 3.530117, 1.242001);
    assertNear(fit.column("std_error").subList(1, 2), 5e-6, 0.03149);
    assertNear(
        List.of(fit.column("std_error").get(0), fit.column("std_error").get(2)),
        5e-7,
        0.001496,
        0.007989);
    assertNear(
        rig.csv("fit gompertz select lambda, avg(tie) from evolving group by lambda")
            .column("estimate"),
        5e-7,
        0.986514,
        3.525521,
        1.241535);
    assertThat(rig.value("select count(*) from fit_points")).isEqualTo("100");
    assertThat(rig.value("select query from fits where id = 1")).contains("where i1 >= 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gompertz|900*exp(-7*exp(-0.004*x))|900 7 0.004",
        "logistic|-3/(1+exp(0.01*(x-700)))|-3 -0.01 700",
        "richards|2/power(1+exp(-0.008*(x-900)),1/2.5)|2 0.008 900 2.5",
        "weibull|5*(1-exp(-power(x/600.0,1.7)))|5 600 1.7",
        "power|1e-9*power(x,1.5)|1e-9 1.5",
        "a + b*exp(-x/c)|4+30*exp(-x/250.0)|4 30 250"
      })
  void eachCurveFindsItsOwnStart(String curve, String y, String parameters) {
    List<String> found =
        new Rig(folder)
            .csv("fit " + curve + " select x, " + y + " from system_range(0, 2000, 40)")
            .column("estimate");
    String[] expected = parameters.split(" ");
    assertThat(found).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(Double.parseDouble(found.get(i)))
          .isCloseTo(Double.parseDouble(expected[i]), withinPercentage(1e-5));
    }
  }

  @Test
  void aLineHasTheTextbookErrors() {
    Map<String, String> slope =
        new Rig(folder)
            .csv("fit b*x + a select * from (values (1, 1), (2, 3), (3, 2), (4, 5))")
            .rows()
            .get(0);
    assertNear(
        Stream.of("estimate", "std_error", "rmse", "max_residual", "r2", "aic")
            .map(slope::get)
            .toList(),
        1e-9,
        1.1,
        Math.sqrt(2.7 / 2 / 5),
        Math.sqrt(2.7 / 4),
        1.3,
        1 - 2.7 / 8.75,
        4 * Math.log(2.7 / 4) + 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--x p",
        "--x p --kind heat",
        "--x I --kind bars",
        "--x I --logx --logy --kind points"
      })
  void figuresAreWellFormedAndKeepTextAsText(String options) throws Exception {
    Needs.font();
    String title = " --title \"<script>&x;</svg>\" ";
    Rig.Output drawn =
        new Rig(folder)
            .csv(
                "simulate biased I=1..14 p=0.1..0.9:0.2 --trials 99 --quiet",
                "plot --out f.png " + options,
                "plot --out f.svg" + title + options,
                "plot --ascii " + options);
    assertThat(drawn.status()).as(drawn.err()).isZero();
    assertThat(drawn.out()).matches("[ -~\n]+");
    BufferedImage image = ImageIO.read(folder.resolve("f.png").toFile());
    assertThat(Arrays.stream(image.getRGB(0, 0, 2000, 1250, null, 0, 2000)).distinct().count())
        .isGreaterThan(100);
    DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
    xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    assertThat(
            xml.newDocumentBuilder()
                .parse(folder.resolve("f.svg").toFile())
                .getElementsByTagName("script")
                .getLength())
        .isZero();
  }

  @Slow
  @Test
  void aQuickReproductionChecksTheClaimsAndReusesItsRows() throws IOException {
    Needs.font();
    Rig rig = new Rig(folder);
    Rig.Output first = rig.csv("reproduce --quick --out paper");
    assertThat(first.column("verdict"))
        .containsOnly("agrees", "unchecked")
        .filteredOn("agrees"::equals)
        .hasSizeGreaterThan(25);
    assertThat(first.err()).contains("quick run");
    // The pictures are left out, since AssertJ takes minutes to search so long a text.
    assertThat(
            Files.readString(folder.resolve("paper/report.html")).replaceAll("base64,[^\"]++", ""))
        .contains("quick run", "data:image/png", "our choice")
        .containsSubsequence(
            "Findings", "<img", "1/sqrt(8*pi*n)", "<table", "open problems", "All claims")
        .doesNotContain("http");
    String fits = rig.value("select count(*) from fits");
    String runs = "select count(distinct run_id) from store.result";
    String before = rig.value(runs);
    assertThat(rig.csv("reproduce gompertz --quick --out paper").status()).isZero();
    assertThat(rig.value(runs)).isEqualTo(before);
    assertThat(rig.value("select count(*) from fits")).isEqualTo(fits);
  }

  @ParameterizedTest
  @CsvSource({"n: d6 vs n: d6 in turns, win_a", "n: d6, rounds", "n: 1 vs n + 1: 1, rounds"})
  void aSimulationWithoutATieDrawsSomethingElse(String game, String y) {
    Rig.Output drawn =
        new Rig(folder).csv("simulate " + game + " n=3..5 --trials 50 --quiet", "plot");
    assertThat(drawn.err()).contains("No simulated game was a tie, so y is " + y);
    assertThat(drawn.out().lines()).contains(y);
  }

  @ParameterizedTest
  @CsvSource({"1e16 + d3, true", "1e20 + d3, true", "1 + d3/1e20, true", "1e12 + d3, false"})
  void scoresThatWouldShareOneBarAreRefused(String roll, boolean refused) {
    Rig.Output drawn = new Rig(folder).csv("scores " + roll + " --quiet", "plot");
    assertThat(drawn.err().contains("too close together")).isEqualTo(refused);
    assertThat(drawn.out().contains("#")).isEqualTo(!refused);
  }

  @Test
  void theBarsOfSeveralDistributionsAreInOrder() {
    Rig.Output drawn =
        new Rig(folder).csv("scores n*d2 n=2,3 --quiet", "plot --kind bars --x score");
    assertThat(drawn.out().lines().filter(line -> line.contains("#")).map(line -> line.charAt(0)))
        .containsExactly('2', '3', '4', '6');
  }
}
