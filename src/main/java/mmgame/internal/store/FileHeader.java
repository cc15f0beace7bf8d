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

/**
 * The header of H2's file, which tells recovery where the newest data lies.
 *
 * <p>When H2 2.5 reuses free space, it writes the header before it has noted the new chunk, so the
 * header names the one before. After a kill, recovery then misses up to 20 chunks that were safely
 * on disk. H2 has no public way to write the header again, hence the reflection.
 */
final class FileHeader {
  private FileHeader() {}

  /** Points the header at the newest chunk, and forces it to disk. */
  static void update(Connection connection) throws SQLException {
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
