package mmgame.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import mmgame.internal.Slow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Backups, modes, links and waste, through the shell. */
@Slow
class MaintenanceTest {
  @TempDir Path folder;
  private Rig rig;

  @BeforeEach
  void storeAResult() {
    rig = new Rig(folder);
    rig.csv("exact I=1");
  }

  private String tieIn(String database) {
    return rig.run("--db", database, "--format", "csv", "select tie_fraction from original")
        .column("tie_fraction")
        .get(0);
  }

  private String mode(String name) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name)));
  }

  @Test
  void backupsWorkBesideFilesOfTheSameNameAndInAnyFolder() throws IOException {
    Files.createDirectory(folder.resolve("a\\b"));
    assertThat(rig.csv("backup db.monday", "backup tuesday", "backup a\\b/copy.zip").status())
        .isZero();
    try (ZipInputStream zip =
        new ZipInputStream(Files.newInputStream(folder.resolve("a\\b/copy.zip")))) {
      assertThat(zip.getNextEntry().getName()).isEqualTo("db.mv.db");
      Files.copy(zip, folder.resolve("unpacked.mv.db"));
    }

    assertThat(Stream.of("db.monday", "tuesday", "unpacked").map(this::tieIn)).containsOnly("1/3");
  }

  @Test
  void aPrivateFileStaysPrivate() throws IOException {
    for (Path file :
        List.of(folder.resolve("db.mv.db"), Files.createFile(folder.resolve("t.csv")))) {
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    }
    assertThat(
            rig.csv("compact", "backup copy", "backup copy.zip", "export t.csv --force select 1")
                .status())
        .isZero();

    assertThat(List.of(mode("db.mv.db"), mode("copy.mv.db"), mode("copy.zip"), mode("t.csv")))
        .containsOnly("rw-------");
  }

  @Test
  void aLinkIsFollowedWhateverItsTargetAndRefusedIfThatIsMissing() throws IOException {
    Path target = Files.move(folder.resolve("db.mv.db"), folder.resolve("data;1.bin"));
    Path link = Files.createSymbolicLink(folder.resolve("db.mv.db"), target);
    assertThat(rig.csv("exact I=2", "compact").status()).isZero();
    assertThat(rig.value("select count(*) from original")).isEqualTo("2");
    Files.delete(target);
    Rig.Output refused = rig.csv("exact I=3");

    assertThat(refused.status()).isOne();
    assertThat(refused.err()).contains("is a link to something that is not there");
    assertThat(link).isSymbolicLink();
    assertThat(target).doesNotExist();
  }

  @Test
  void smallCommandsLeaveLittleWaste() throws IOException {
    rig.csv(IntStream.range(2, 80).mapToObj(i -> "exact I=" + i).toArray(String[]::new));
    long left = Files.size(folder.resolve("db.mv.db"));
    rig.csv("compact");

    assertThat(left).isLessThan(8 * Files.size(folder.resolve("db.mv.db")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "create materialized view my.m as select * from original",
        "create table my.t (best double precision default (select max(tie) from original))",
        "create domain my.d as int check (value < (select count(*) from results))"
      })
  void whatH2WouldLoseIsRefusedWhenMade(String sql) {
    assertThat(rig.csv(sql).status()).isEqualTo(2);
    assertThat(
            rig.csv("create table my.t (original int default 1) as select i1 from original")
                .status())
        .isZero();
  }

  @Test
  void exportingTwiceInsertsOnce() throws IOException {
    String insert =
        "select * from final table (insert into my.t select x from system_range(1, 100001))";
    Rig.Output output =
        rig.csv(
            "create table my.t (x int)",
            "export a.csv " + insert,
            "export b.csv",
            "delete from my.t where x < 0",
            "export c.csv");

    assertThat(output.err()).contains("running it again would repeat");
    assertThat(folder.resolve("b.csv")).hasSameTextualContentAs(folder.resolve("a.csv"));
    assertThat(Files.readAllLines(folder.resolve("b.csv"))).hasSize(100_002);
    assertThat(rig.value("select count(*) from my.t")).isEqualTo("100001");
  }
}
