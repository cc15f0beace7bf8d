package mmgame.internal.fault;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A sound request that could not be finished. The message is fit to show to the user. */
public final class FailureException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public FailureException(String message) {
    super(message);
  }

  public FailureException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Puts anything that was thrown into words. */
  public static String describe(Throwable thrown) {
    if (thrown instanceof FailureException || thrown instanceof BadInputException) {
      return String.valueOf(thrown.getMessage());
    }
    if (thrown instanceof OutOfMemoryError) {
      return "Out of memory. Ask for less, or give Java more with JAVA_OPTS=-Xmx4g.";
    }
    return "Internal error, please report it: " + thrown;
  }

  /** Reports that {@code action}, such as "write x.csv", failed for the file system's reason. */
  public static FailureException cannot(String action, Exception cause) {
    return new FailureException("Cannot " + action + ": " + reason(cause) + ".", cause);
  }

  private static String reason(Exception cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is in the way";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? "input/output error" : reason;
  }
}
