package mmgame.internal.store;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.locks.Lock;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.RandomAccessStore;

/** Works round two ways in which H2 2.5 loses data to a kill. */
final class Durability {
  private Durability() {}

  /**
   * Stops H2's background writer, without a write on every commit. With the writer, a chunk can be
   * prepared before the one ahead of it has its place in the file. It then lacks that place, and a
   * kill before the next chunk leaves a file that cannot be opened.
   */
  static void writeInOrder(Connection connection) throws SQLException {
    FileStore<?> file = fileStore(connection);
    // 0 waits for the writer to end; a negative delay leaves the writing to checkpoints.
    file.setAutoCommitDelay(0);
    file.setAutoCommitDelay(-1);
  }

  /**
   * Points the file's header at the newest chunk, and forces it to disk. When H2 reuses free space
   * it leaves the header one chunk behind, and recovery then misses up to 20 that are safely on
   * disk. It has no public way to write the header, hence the reflection.
   */
  static void updateHeader(Connection connection) throws SQLException {
    FileStore<?> file = fileStore(connection);
    try {
      Field lockField = FileStore.class.getDeclaredField("saveChunkLock");
      Method write = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
      lockField.setAccessible(true);
      write.setAccessible(true);
      Lock lock = (Lock) lockField.get(file);
      lock.lock();
      try {
        write.invoke(file);
      } finally {
        lock.unlock();
      }
      file.sync();
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new SQLException(e);
    }
  }

  static FileStore<?> fileStore(Connection connection) throws SQLException {
    SessionLocal session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    return session.getDatabase().getStore().getMvStore().getFileStore();
  }
}
