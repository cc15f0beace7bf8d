package mmgame.internal.store.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import mmgame.internal.fault.FailureException;

/** This program's version. */
public final class Release {
  private Release() {}

  public static String version() {
    return resource("version.txt").orElseThrow().strip();
  }

  /** The text of a file that is packed under {@code mmgame/}. */
  public static Optional<String> resource(String name) {
    try (InputStream in = Release.class.getResourceAsStream("/mmgame/" + name)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw FailureException.cannot("read the program's own " + name, e);
    }
  }
}
