package wattpath.scheduling.io;

import java.nio.file.Path;
import wattpath.engine.input.InputException;
import wattpath.engine.input.JsonValue;
import wattpath.engine.input.Lines;
import wattpath.engine.input.Numbers;
import wattpath.engine.input.Source;

/** Reads a scheduling instance in any {@link InstanceFormat}, gzipped or not. */
public final class InstanceReader {
  private static final int HEADING_LINES = 5;

  private InstanceReader() {}

  /**
   * Reads a file.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static LoadedInstance read(Path file, InstanceOptions options) {
    return read(Source.of(file), options);
  }

  static LoadedInstance read(Source source, InstanceOptions options) {
    Draft draft = new Draft(options, source.at(0));
    switch (options.format() == null ? recognise(source) : options.format()) {
      case JSON -> InstanceJson.read(JsonValue.read(source), draft);
      case CSV -> CsvInstance.readJobs(source, draft);
      case JSPLIB -> JsplibInstance.read(source, draft);
      case SWF -> SwfInstance.read(source, draft);
    }
    return draft.finish();
  }

  private static InstanceFormat recognise(Source source) {
    String head = source.head().stripLeading();
    if (head.startsWith("{") || head.startsWith("/") || source.extension().equals("json")) {
      return InstanceFormat.JSON;
    }
    if (CsvInstance.fits(source)) {
      return InstanceFormat.CSV;
    }
    try (Lines lines = Lines.open(source, "#;")) {
      for (int k = 0; k < HEADING_LINES && lines.next(); k++) {
        if (lines.size() >= 2 && numeric(lines)) {
          return lines.size() == 2 ? InstanceFormat.JSPLIB : InstanceFormat.SWF;
        }
      }
    }
    return switch (source.extension()) {
      case "csv", "tsv" -> InstanceFormat.CSV;
      case "swf" -> InstanceFormat.SWF;
      default ->
          throw source
              .at(0)
              .error(
                  "this is not a scheduling instance",
                  "give JSON, a jobs CSV with a work column, a JSPLIB file or an SWF log");
    };
  }

  /** Returns whether a line holds only numbers. */
  static boolean numeric(Lines lines) {
    for (int k = 0; k < lines.size(); k++) {
      if (Double.isNaN(Numbers.parseOrNaN(lines.token(k, "number")))) {
        return false;
      }
    }
    return true;
  }
}
