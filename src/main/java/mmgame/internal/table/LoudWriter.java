package mmgame.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Throws its errors unchecked, so that a PrintWriter on top cannot swallow them. */
public final class LoudWriter extends Writer {
  private final Writer target;

  public LoudWriter(Writer target) {
    this.target = target;
  }

  @Override
  public void write(char[] text, int from, int length) {
    try {
      target.write(text, from, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void flush() {
    try {
      target.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    target.close();
  }
}
