package wattpath.sim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wattpath.engine.Progress;
import wattpath.sim.result.OutputFile;

/** Sends each part of a command's answer where {@link OutputFlags} asked. */
final class Output {
  private final Console console;
  private final @Nullable Path json;
  private final @Nullable Path csv;
  private final @Nullable Path html;
  private final boolean quiet;
  private final List<String> written = new ArrayList<>();

  /** Writes tables into a directory. */
  @FunctionalInterface
  interface Tables {
    void writeTo(Path directory) throws IOException;
  }

  Output(
      Console console,
      @Nullable Path json,
      @Nullable Path csv,
      @Nullable Path html,
      boolean quiet) {
    this.console = console;
    this.json = json;
    this.csv = csv;
    this.html = html;
    this.quiet = quiet;
    if (isStdout(csv) || (isStdout(json) && isStdout(html))) {
      throw new UsageException("stdout (-) takes one file: either --json or --html");
    }
    requireWritable("--json", json, false);
    requireWritable("--csv", csv, true);
    requireWritable("--html", html, false);
  }

  Progress progress() {
    return quiet ? Progress.SILENT : console.progress();
  }

  /** Writes the content if {@code --json} was given. */
  void json(OutputFile.Content content) throws IOException {
    file(json, content);
  }

  /** Writes the content if {@code --html} was given. */
  void html(OutputFile.Content content) throws IOException {
    file(html, content);
  }

  /** Writes the tables if {@code --csv} was given. */
  void csv(Tables tables) throws IOException {
    if (csv != null) {
      progress().update("write", 0);
      tables.writeTo(csv);
      written.add(csv + csv.getFileSystem().getSeparator());
    }
  }

  /** Prints the summary, and under it the files written so far. */
  void summary(Summary summary) {
    if (quiet) {
      return;
    }
    String text =
        written.isEmpty()
            ? summary.text()
            : summary.text() + "\nWrote " + String.join(", ", written) + "\n";
    if (isStdout(json) || isStdout(html)) {
      console.err(text);
    } else {
      console.out(text);
    }
  }

  private void file(@Nullable Path file, OutputFile.Content content) throws IOException {
    if (isStdout(file)) {
      console.out(content);
    } else if (file != null) {
      progress().update("write", 0);
      OutputFile.write(file, content);
      written.add(file.toString());
    }
  }

  static boolean isStdout(@Nullable Path file) {
    return file != null && file.toString().equals("-");
  }

  /** Rejects a destination that a write would fail on. Null and stdout pass. */
  static void requireWritable(String flag, @Nullable Path path, boolean directory) {
    if (path == null || isStdout(path)) {
      return;
    }
    Path existing = path.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    boolean mustBeDirectory = directory || !Files.exists(path);
    if (Files.isDirectory(existing) != mustBeDirectory) {
      String cause = mustBeDirectory ? " is not a directory" : " is a directory; name a file";
      throw new UsageException(flag + " " + path + ": " + existing + cause);
    }
    if (!Files.isWritable(existing)) {
      throw new UsageException(flag + " " + path + ": no permission to write to " + existing);
    }
  }
}
