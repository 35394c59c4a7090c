package wattpath.engine.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wattpath.engine.input.Cells;
import wattpath.engine.input.Numbers;

/**
 * Writes a CSV table cell by cell. Text that a spreadsheet would run as a formula is escaped in a
 * way that {@link wattpath.engine.input.Table} undoes, and numbers read back exactly.
 *
 * <pre>{@code
 * CsvOutput.write(file, List.of("name", "load"), csv -> csv.text("a").number(1.5).endRow());
 * }</pre>
 */
public final class CsvOutput {
  private final CsvWriter csv;
  private final List<String> row = new ArrayList<>();

  /** Writes the header. Rows reach the writer as they end; the caller flushes and closes it. */
  public CsvOutput(Writer out, List<String> header) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    csv.writeRecord(header.stream().map(Cells::escape).toList());
  }

  /** Writes a table to a file, whole or not at all. */
  public static void write(Path target, List<String> header, Consumer<CsvOutput> rows) {
    OutputFile.writeText(target, out -> rows.accept(new CsvOutput(out, header)));
  }

  /** Adds a cell of text; null leaves it empty. */
  public CsvOutput text(@Nullable String text) {
    row.add(text == null ? "" : Cells.escape(text));
    return this;
  }

  /** Adds a number; NaN leaves the cell empty. */
  public CsvOutput number(double value) {
    row.add(Double.isNaN(value) ? "" : Numbers.format(value));
    return this;
  }

  /** Adds a number; null leaves the cell empty. */
  public CsvOutput optionalNumber(@Nullable Double value) {
    return number(value == null ? Double.NaN : value);
  }

  public CsvOutput bool(boolean value) {
    row.add(String.valueOf(value));
    return this;
  }

  public void endRow() {
    csv.writeRecord(row);
    row.clear();
  }
}
