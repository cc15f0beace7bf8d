package mmgame.internal.store;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.FailureException;

/** Where a database lies. H2 names it without its suffix. */
public record DatabaseFile(Path path) {
  public static final String SUFFIX = ".mv.db";

  static final String ADMIN = "sa";
  static final String READER = "reader";

  /** The database of this name, with or without the suffix. */
  public static DatabaseFile named(Path name) {
    String text = name.toAbsolutePath().normalize().toString();
    Path path = Path.of(text.endsWith(SUFFIX) ? text : text + SUFFIX);
    try {
      path =
          Files.exists(path) && path.toRealPath().toString().endsWith(SUFFIX)
              ? path.toRealPath()
              : path;
    } catch (IOException e) {
      throw FailureException.cannot("use the database " + path, e);
    }
    // H2 would read what follows a semicolon as settings, and a backslash as a folder.
    if (path.toString().contains(";")
        || (File.separatorChar == '/' && path.toString().contains("\\"))) {
      throw new BadInputException("The path of a database cannot hold ';' or '\\': " + path);
    }
    return new DatabaseFile(path);
  }

  /** Refuses a command's file that is this database. Even reading it would drop H2's lock. */
  public void refuseAsCommandFile(Path other) {
    try {
      if (Files.exists(other) && Files.exists(path) && Files.isSameFile(other, path)) {
        throw new BadInputException(other + " is the database itself. Give another name.");
      }
    } catch (IOException e) {
      throw FailureException.cannot("use " + other, e);
    }
  }

  /** The path without the suffix. */
  String stem() {
    return path.toString().substring(0, path.toString().length() - SUFFIX.length());
  }

  /** A database beside this one. */
  DatabaseFile sibling(String tag) {
    return new DatabaseFile(Path.of(stem() + "." + tag + SUFFIX));
  }

  /** Connects with no trace file, no shutdown hook of H2's, and no compaction on closing. */
  Connection connect(String user, String settings) throws SQLException {
    Properties login = new Properties();
    login.setProperty("user", user);
    login.setProperty("password", "");
    String own =
        user.equals(ADMIN) ? ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;MAX_COMPACT_TIME=0" : "";
    return new org.h2.Driver().connect("jdbc:h2:file:" + stem() + own + settings, login);
  }

  /** Puts a finished database in this one's place, in one step that a kill cannot split. */
  void replaceWith(DatabaseFile finished) throws IOException {
    try (FileChannel channel = FileChannel.open(finished.path, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    Files.move(finished.path, path, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
