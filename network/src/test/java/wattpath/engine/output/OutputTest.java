package wattpath.engine.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wattpath.engine.input.Column;
import wattpath.engine.input.InputException;
import wattpath.engine.input.Source;
import wattpath.engine.input.Table;

class OutputTest {
  @TempDir Path folder;

  @Test
  void leavesTheOldFileWhenWritingFails() throws IOException {
    Path file = Files.writeString(folder.resolve("result"), "old");
    assertThatThrownBy(
            () ->
                OutputFile.writeText(
                    file,
                    out -> {
                      out.write("new".repeat(100_000));
                      throw new IOException("disk full");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("result: cannot be written (disk full)");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("result");
  }

  @Test
  void escapesFormulasAndReadsThemBack() throws IOException {
    List<String> names =
        List.of("=1+1", "+a", "-5", "@x", "'=b", "''-c", "'d", "# e", "f,\"g\"", "h\ni");
    List<Double> sizes = List.of(0.1, -3.0, 1e-5, 1e-300, 1e300, 12345678.5, 1.234, 0.0, 1e15, 2.0);
    Column name = Column.required("name");
    Column size = Column.required("size");
    for (Path file : List.of(folder.resolve("new/t.csv"), folder.resolve("t.csv.gz"))) {
      CsvOutput.write(
          file,
          List.of("name", "size"),
          csv -> {
            for (int i = 0; i < names.size(); i++) {
              csv.text(names.get(i)).number(sizes.get(i)).endRow();
            }
          });
      try (Table table = Table.open(Source.of(file), List.of(name, size))) {
        for (int i = 0; i < names.size(); i++) {
          assertThat(table.next()).isTrue();
          assertThat(table.text(name)).isEqualTo(names.get(i));
          assertThat(table.number(size)).isEqualTo(sizes.get(i));
        }
      }
    }
    assertThat(Files.readAllLines(folder.resolve("new/t.csv")))
        .startsWith("name,size", "'=1+1,0.1", "'+a,-3", "'-5,0.00001", "'@x,1.0E-300");
  }
}
