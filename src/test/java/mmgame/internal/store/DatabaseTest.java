package mmgame.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import mmgame.internal.exact.result.Accuracy;
import mmgame.internal.exact.result.Method;
import mmgame.internal.fault.Cancellation;
import mmgame.internal.fault.FailureException;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.store.db.DatabaseFile;
import mmgame.internal.store.db.Volume;
import mmgame.internal.store.maintenance.Maintenance;
import mmgame.internal.store.maintenance.Migrations;
import mmgame.internal.store.results.Request;
import mmgame.internal.sweep.ExactJob;
import mmgame.internal.sweep.Job;
import mmgame.internal.sweep.Sweep;
import mmgame.internal.sweep.SweepScheduler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opening, refusing, migrating, copying and compacting the file. */
class DatabaseTest {
  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();
  private DatabaseFile file;

  @BeforeEach
  void createWithANote() {
    file = DatabaseFile.named(folder.resolve("db"));
    try (Storage store = Stores.open(file)) {
      store
          .userSql()
          .execute(
              "create table my.notes as select x from system_range(1, 5000)",
              Map.of(),
              new Cancellation());
    }
  }

  private static double notes(Storage store) {
    return store
        .userSql()
        .query("select count(*) from my.notes", Map.of(), new Cancellation())
        .head(1, new Cancellation())
        .get(0)
        .number(0);
  }

  private static Migrations next(String script) {
    return new Migrations(
        Stream.concat(Migrations.packed().scripts().stream(), Stream.of(script)).toList());
  }

  private void assertRefusedUntouched(String advice) throws IOException {
    byte[] before = Files.readAllBytes(file.path());
    String[] files = folder.toFile().list();
    assertThatThrownBy(() -> Stores.open(file))
        .isInstanceOf(FailureException.class)
        .hasMessageContaining(advice)
        .hasMessageContaining("--db");
    assertThat(file.path()).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(files);
  }

  @Test
  void anOlderDatabaseIsBackedUpAndMigratedAndIsThenTooNew() throws IOException {
    byte[] old = Files.readAllBytes(file.path());
    String backup = "format" + Migrations.packed().scripts().size() + "-backup";
    try (Storage store =
        Storage.open(
            file, next("alter table store.result add extra int;"), notices::add, Stores.NEVER)) {
      assertThat(notes(store)).isEqualTo(5000);
      assertThat(notices.get(0)).contains(backup);
    }
    assertThat(folder.resolve("db." + backup + ".mv.db")).hasBinaryContent(old);
    assertRefusedUntouched("newer mmgame");
  }

  @Test
  void aMigrationThatStopsHalfWayLeavesTheDatabaseAsItWas() throws IOException {
    byte[] old = Files.readAllBytes(file.path());
    assertThatThrownBy(
            () ->
                Storage.open(
                    file, next("drop table my.notes; select 1/0;"), notices::add, Stores.NEVER))
        .isInstanceOf(FailureException.class);
    assertThat(file.path()).hasBinaryContent(old);
    // A kill leaves its scratch copy behind.
    Files.writeString(file.sibling("mmgame-scratch").path(), "half written");
    try (Storage store =
        Storage.open(file, next("create table store.more (a int);"), notices::add, Stores.NEVER)) {
      assertThat(notes(store)).isEqualTo(5000);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.3, 0.6, 0.9})
  void aTruncatedFileIsRefused(double kept) throws IOException {
    byte[] bytes = Files.readAllBytes(file.path());
    Files.write(file.path(), Arrays.copyOf(bytes, (int) (kept * bytes.length)));
    assertRefusedUntouched("damaged");
  }

  @Test
  void anOverwrittenFileIsRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(file.path());
    Arrays.fill(bytes, 8192, bytes.length, (byte) 7);
    Files.write(file.path(), bytes);
    assertRefusedUntouched("damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "my thesis"})
  void anotherKindOfFileIsRefused(String text) throws IOException {
    Files.writeString(file.path(), text);
    assertRefusedUntouched("not an mmgame database");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sa", "someone"})
  void anotherProgramsDatabaseIsRefused(String user) throws Exception {
    Files.delete(file.path());
    try (Connection connection = DriverManager.getConnection("jdbc:h2:" + file.stem(), user, "")) {
      connection.createStatement().execute("create table theirs (a int)");
    }
    assertRefusedUntouched("not an mmgame database");
  }

  @Test
  void nothingIsWrittenInTheBackground() {
    try (Storage store = Stores.open(file)) {
      store.store().hold();
      notes(store);
      assertThat(Thread.getAllStackTraces().keySet())
          .noneMatch(thread -> thread.getName().contains("MVStore"));
      store
          .store()
          .run(
              sql ->
                  sql.connection(
                      connection ->
                          assertThat(Volume.fileStore(connection).getAutoCommitDelay())
                              .isNegative()));
    }
  }

  /** A copy of the open file is what a kill leaves. With no retention, H2 would reuse space. */
  @Test
  void whatIsCheckpointedSurvivesAKill() throws IOException {
    DatabaseFile killed = DatabaseFile.named(folder.resolve("killed"));
    Random random = new Random(13);
    int rows = 5000;
    try (Storage store = Stores.open(file)) {
      store.store().run(sql -> sql.execute("set retention_time 0"));
      for (int i = 0; i < 20; i++) {
        int more = 1 + random.nextInt(i % 3 == 0 ? 4000 : 3);
        store
            .userSql()
            .execute(
                "insert into my.notes select x from system_range(1, " + more + ")",
                Map.of(),
                new Cancellation());
        rows += more;
        Files.copy(file.path(), killed.path(), StandardCopyOption.REPLACE_EXISTING);
        try (Storage recovered = Stores.open(killed)) {
          assertThat(notes(recovered)).as("after insert " + i).isEqualTo(rows);
        }
      }
    }
  }

  @Test
  void aBackupDuringASweepIsConsistentAndCompactingKeepsEverything() throws InterruptedException {
    Cancellation never = new Cancellation();
    Job job =
        new ExactJob(
            Catalog.BUILT_IN.select("game3 I1=1..50 I2=1..50 d1=1..200").grid(),
            Accuracy.DEFAULT,
            Method.AUTO);
    try (Storage store = Stores.open(file)) {
      SweepScheduler sweeps = new SweepScheduler(store);
      Sweep sweep = sweeps.start(job, "exact", new SweepScheduler.Manner(2, false, true), never);
      Stores.awaitProgress(sweep);
      new Maintenance(store.store()).backUp(folder.resolve("copy"), false, never);
      sweeps.pauseAll();
      assertThatThrownBy(
              () -> new Maintenance(store.store()).backUp(folder.resolve("db"), true, never))
          .hasMessageContaining("the database itself");
      long size = file.path().toFile().length();
      new Maintenance(store.store()).compact(never);
      assertThat(file.path().toFile().length()).isLessThan(size);
    }
    for (String name : List.of("copy", "db")) {
      try (Storage store = Stores.open(DatabaseFile.named(folder.resolve(name)))) {
        Request request = new SweepScheduler(store).numbered(1);
        assertThat(request.state()).isEqualTo(Request.State.PAUSED);
        assertThat(
                store
                    .userSql()
                    .query("select count(*) from game3", Map.of(), never)
                    .head(1, never)
                    .get(0)
                    .get(0))
            .isEqualTo(request.done());
        assertThat(notes(store)).isEqualTo(5000);
      }
    }
  }
}
