package mmgame.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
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
    refuseBrokenLink(file);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + " is a folder or a device. Give the name of a file.");
    }
    if (Files.exists(file) && !force) {
      throw new BadInputException(file + " exists. Add --force to replace it.");
    }
  }

  /** Writes beside the file and then renames, so that a failure leaves the old one as it was. */
  public static void write(Path file, boolean force, Content content) {
    write(file, force, file, content);
  }

  /** Writes a copy of {@code original} likewise, with permissions no wider than the original's. */
  public static void write(Path file, boolean force, Path original, Content content) {
    checkFree(file, force);
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file;
      Path scratch = target.resolveSibling(".mmgame-" + UUID.randomUUID() + ".part");
      try {
        createPrivately(scratch, Files.exists(target) ? target : original);
        content.writeTo(scratch);
        copyAccess(Files.exists(target) ? target : original, original, scratch);
        rename(scratch, target);
      } finally {
        Files.deleteIfExists(scratch);
      }
    } catch (IOException e) {
      throw FailureException.cannot("write " + file, e);
    } catch (UncheckedIOException e) {
      throw FailureException.cannot("write " + file, requireNonNull(e.getCause()));
    }
  }

  /** Refuses a path that leads through a link to nothing, as to a drive that is not mounted. */
  public static void refuseBrokenLink(Path file) {
    for (Path part = file.toAbsolutePath(); part != null; part = part.getParent()) {
      if (Files.isSymbolicLink(part) && !Files.exists(part)) {
        throw new FailureException(
            part
                + " is a link to something that is not there. Is its drive mounted? The link was"
                + " left as it is.");
      }
    }
  }

  /**
   * Creates a scratch file. If it is to take the mode of {@code model}, it is private until then.
   */
  public static void createPrivately(Path scratch, Path model) throws IOException {
    if (Files.exists(model) && isPosix(model)) {
      Files.createFile(
          scratch,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      Files.createFile(scratch);
    }
  }

  /**
   * Gives a file the owner, group and mode of {@code model}, less what {@code limit} denies others.
   */
  public static void copyAccess(Path model, Path limit, Path file) throws IOException {
    if (!Files.exists(model) || !isPosix(model) || !isPosix(file)) {
      return;
    }
    PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
    Set<PosixFilePermission> mode = new HashSet<>(wanted.permissions());
    Set<PosixFilePermission> allowed =
        Files.exists(limit) ? Files.getPosixFilePermissions(limit) : wanted.permissions();
    mode.removeIf(right -> !allowed.contains(right) && !right.name().startsWith("OWNER"));
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (!attempt(() -> view.setGroup(wanted.group()))) {
      mode.removeIf(right -> right.name().startsWith("GROUP"));
    }
    // A file system such as FAT has no modes, and only an administrator may give a file away.
    attempt(() -> view.setPermissions(mode));
    attempt(() -> view.setOwner(wanted.owner()));
  }

  private static boolean isPosix(Path file) {
    return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
  }

  /** Puts a finished file in another's place, in one step that no kill or power cut can split. */
  public static void rename(Path finished, Path target) throws IOException {
    try (FileChannel channel =
        FileChannel.open(
            finished,
            Files.isWritable(finished) ? StandardOpenOption.WRITE : StandardOpenOption.READ)) {
      channel.force(true);
    }
    try {
      Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      // Windows does not replace a file that is open, and says only that access is denied.
      if (!isPosix(target) && Files.exists(target) && Files.isWritable(target)) {
        throw new IOException(
            "it seems to be open in another program or another mmgame, and this system cannot"
                + " replace an open file. Close it there, and try again",
            e);
      }
      throw e;
    }
    // The new name is only safe once the folder is on disk. Windows cannot open a folder for that.
    attempt(
        () -> {
          try (FileChannel folder =
              FileChannel.open(requireNonNull(target.toAbsolutePath().getParent()))) {
            folder.force(true);
          }
        });
  }

  /** A step that some file systems do not allow. */
  private interface Step {
    void run() throws IOException;
  }

  private static boolean attempt(Step step) {
    try {
      step.run();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
