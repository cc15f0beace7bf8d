package mmgame.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.function.Consumer;
import mmgame.internal.fault.BadInputException;
import mmgame.internal.fault.FailureException;

/** Writes a file whole or not at all. */
public final class SafeFile {
  private SafeFile() {}

  /** Fills a scratch file. */
  public interface Content {
    void writeTo(Path scratch) throws IOException;
  }

  /** Prints text. */
  public static Content text(Consumer<PrintWriter> print) {
    return scratch -> {
      try (Writer writer = Files.newBufferedWriter(scratch, UTF_8)) {
        print.accept(new PrintWriter(new LoudWriter(writer)));
      }
    };
  }

  /** Refuses a file that exists, unless {@code force} allows it to be replaced. */
  public static void checkFree(Path file, boolean force) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + " is a folder or a device. Give the name of a file.");
    }
    if (Files.exists(file) && !force) {
      throw new BadInputException(file + " exists. Add --force to replace it.");
    }
  }

  /** Writes beside the file and then renames, so that a failure leaves the old one as it was. */
  public static void write(Path file, boolean force, Content content) {
    checkFree(file, force);
    Path scratch = file.resolveSibling(".mmgame-" + UUID.randomUUID() + ".part");
    try {
      try {
        Files.createFile(scratch);
        content.writeTo(scratch);
        try (FileChannel channel = FileChannel.open(scratch, StandardOpenOption.WRITE)) {
          channel.force(true);
        }
        Files.move(
            scratch, Files.exists(file) ? file.toRealPath() : file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(scratch);
      }
    } catch (IOException e) {
      throw FailureException.cannot("write " + file, e);
    } catch (UncheckedIOException e) {
      throw FailureException.cannot("write " + file, requireNonNull(e.getCause()));
    }
  }
}
