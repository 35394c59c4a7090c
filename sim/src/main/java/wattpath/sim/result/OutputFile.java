package wattpath.sim.result;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** Writes files whole or not at all. */
public final class OutputFile {
  private static final int BUFFER_BYTES = 1 << 16;

  private OutputFile() {}

  /** The bytes of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes them. The caller flushes and closes the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Writes beside the file and then renames, so that a failure leaves the old file as it was.
   * Creates missing directories, follows symbolic links, and writes straight to a pipe or device.
   */
  public static void write(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      writeDirectly(file, content);
      return;
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path directory = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    // Files.createTempFile would make the result unreadable to others, whatever the umask.
    Path partial = directory.resolve(".wattpath-" + Long.toHexString(System.nanoTime()) + ".part");
    Files.createFile(partial);
    // Ctrl-C skips the finally block below.
    partial.toFile().deleteOnExit();
    try {
      writeDirectly(partial, content);
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void writeDirectly(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), BUFFER_BYTES)) {
      content.writeTo(out);
    }
  }
}
