package mmgame.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Games and rolls of several lines, as a file of rules defines them. */
class DefinitionsTest {
  private static final String RULES =
      """
      define need = 4
      define hit(die_) = die_ >= need  # A success.
      define race = {
        # First to a hit; it's quick.
        2 players with
          r = d6
          good = hit(r)
          wins if good
        in turns
      }
      """;

  @TempDir Path folder;

  private Rig.Output source(String script) throws IOException {
    Files.writeString(folder.resolve("rules.mm"), script);
    return new Rig(folder).run("-f", "rules.mm");
  }

  @Test
  void aFileCanBeSourcedTwiceAndIsShownAsWritten() throws IOException {
    Rig rig = new Rig(folder);
    assertThat(source(RULES + RULES.replace("\n", "\r\n")).status()).isZero();
    assertThat(rig.run("-c", "games race").out())
        .isEqualTo(RULES.substring(RULES.indexOf("race =")));
    assertThat(rig.csv("games").column("description"))
        .contains("First to a hit; it's quick.", "A success.");
    assertThat(rig.csv("race").column("win_a_fraction")).containsExactly("2/3");
  }

  @Test
  void aLaterDefineChangesNoStoredGame() throws IOException {
    Rig rig = new Rig(folder);
    source(RULES);
    assertThat(rig.csv("define need = 6").err()).contains("already defined");
    assertThat(rig.csv("define race = d6").err()).contains("already defined as a game");
    assertThat(
            rig.csv("define need = 6 --replace", "undefine hit", "race").column("win_a_fraction"))
        .containsExactly("2/3");
    assertThat(rig.csv("need + 1").column("score")).containsExactly("7");
    assertThat(rig.csv("hit(3)").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "with r = d6",
        "  # its names\n  r = d6",
        "vs 3: 1",
        "until left = 2",
        "wins if r"
      })
  void aGameThatGoesOnWithoutBracesIsNotStored(String sequel) throws IOException {
    assertThat(source("define broken = 3: r\n" + sequel + "\ngames\n").err())
        .contains("define broken = {");
    assertThat(new Rig(folder).csv("games").column("name")).doesNotContain("broken");
  }

  @Test
  void anErrorHasItsLineAndColumn() throws IOException {
    assertThat(source("# rules\nexact {\n  player with\n    r = d6 +* 2\n}\n").err())
        .contains("rules.mm, line 4, column 13: ");
  }

  @Test
  void aUsersGameKeepsANewWordAsItsName() throws IOException {
    Rig rig = new Rig(folder);
    assertThat(source("define player = 2: loss\ndefine playing = 3: 1\nplaying\n").status())
        .isZero();
    assertThat(rig.csv("player loss=1").column("rounds")).containsExactly("2");
    assertThat(rig.csv("player loses if d2 = 1").column("loss")).containsExactly("1");
    assertThat(rig.csv("player loses if d2 = loss loss=1").err())
        .contains("cannot name a parameter");
  }

  @Test
  void aLossIsStoredWithEveryKindOfResult() {
    Rig rig = new Rig(folder);
    String game = "player wins if d2 = 1 loses if 1";
    assertThat(rig.csv("exact " + game, "rounds " + game, "check").status()).isZero();
    String simulated = rig.csv("simulate " + game).column("loss").get(0);
    assertThat(Double.parseDouble(simulated)).isBetween(0.49, 0.51);
    assertThat(rig.csv("select loss from results order by kind").column("loss"))
        .containsExactly("0.5", simulated);
    assertThat(rig.value("select loss from round_laws")).isEqualTo("0.5");
  }
}
