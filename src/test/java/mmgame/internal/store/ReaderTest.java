package mmgame.internal.store;

import static mmgame.internal.store.Stores.execute;
import static mmgame.internal.store.Stores.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import mmgame.internal.store.db.DatabaseFile;
import mmgame.internal.store.db.SharedFile;
import mmgame.internal.store.maintenance.FileCheck;
import mmgame.internal.store.maintenance.Maintenance;
import mmgame.internal.sweep.Sweep;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store that reads beside one that writes, and beside other H2 clients. */
class ReaderTest {
  private static final String COUNT = "select count(*) from my.notes";

  @TempDir Path folder;
  private DatabaseFile file;

  @BeforeEach
  void create() {
    file = DatabaseFile.named(folder.resolve("db"));
    try (Storage store = Stores.open(file)) {
      execute(store, "create table my.notes as select 1 as x");
    }
  }

  @Test
  void aReaderFollowsTheWriterEvenThroughACompactionAndKeepsItsVariables() {
    try (Storage reader = Stores.open(file);
        Storage writer = Stores.open(file)) {
      execute(reader, "set @x = 5");
      execute(writer, "insert into my.notes values (2)");
      new Maintenance(writer.store()).compact(Stores.NEVER);
      execute(writer, "insert into my.notes values (3)");
      assertThat(rows(reader, COUNT)).containsExactly("1");
      reader.store().refresh();

      assertThat(rows(reader, "select count(*), @x from my.notes")).containsExactly("3,5");
    }
  }

  @Test
  void aReaderSeesASweepRunningAndCannotStoreUntilTheWriterLeaves() throws InterruptedException {
    try (Storage reader = Stores.open(file)) {
      try (Storage writer = Stores.open(file)) {
        Sweep sweep = Stores.start(writer, "game3 I1=1..50 I2=1..50 d1=1..2000");
        Stores.awaitProgress(sweep);
        reader.store().refresh();

        assertThat(
                rows(
                    reader,
                    "select state, done > 0, done = (select count(*) from game3) from sweeps"))
            .containsExactly("running,true,true");
        assertThatThrownBy(() -> execute(reader, "insert into my.notes values (2)"))
            .hasMessageContaining("would have to store");
        assertThatThrownBy(() -> Stores.start(reader, "original I=3"))
            .hasMessageContaining("would have to store");
        sweep.pause();
        sweep.ended().join();
      }
      execute(reader, "insert into my.notes values (2)");
      assertThat(rows(reader, "select state from sweeps")).containsExactly("paused");
    }
  }

  @Test
  void anotherClientMayWriteBetweenSessionsButNotDuringOne() throws SQLException {
    for (int i = 1; i <= 4; i++) {
      try (Connection client =
          DriverManager.getConnection("jdbc:h2:" + file.stem() + ";RETENTION_TIME=0", "sa", "")) {
        client.createStatement().execute("insert into my.notes select x from system_range(1, 500)");
        assertThatThrownBy(() -> Stores.open(file)).hasMessageContaining("another program");
      }
      try (Storage store = Stores.open(file)) {
        execute(store, "insert into my.notes values (0)");

        assertThat(rows(store, COUNT)).containsExactly(String.valueOf(1 + 501 * i));
        assertThat(new FileCheck(store.store()).run(0, 1, Stores.NEVER))
            .allMatch(FileCheck.Part::isSound);
      }
    }
  }

  /** Windows lets nobody else read locked bytes. */
  @Test
  void theWriterLocksNoDataAndYetKeepsOutWhoeverLocksTheWholeFile() throws IOException {
    try (Storage writer = Stores.open(file);
        SharedFile other = new SharedFile(file.path())) {
      execute(writer, "insert into my.notes values (2)");
      try (FileLock data = other.channel().tryLock(0, 1L << 50, false)) {
        assertThat(data).isNotNull();
      }
      assertThatThrownBy(() -> other.channel().tryLock(0, Long.MAX_VALUE, true))
          .isInstanceOf(OverlappingFileLockException.class);
    }
  }
}
