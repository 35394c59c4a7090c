package wattpath.engine.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
  private static final String TEXT = "Z\u00fcrich \u20ac Gen\u00e8ve\n";

  private static Source source(byte[] bytes) {
    return Source.of("s", new ByteArrayInputStream(bytes));
  }

  private static byte[] gzip(byte[] block, int copies) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      for (int i = 0; i < copies; i++) {
        out.write(block);
      }
    }
    return packed.toByteArray();
  }

  private static String all(Source source) throws IOException {
    StringWriter text = new StringWriter();
    try (Reader reader = source.open()) {
      reader.transferTo(text);
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void decodesPlainAndGzipped(String charset, boolean mark) throws IOException {
    // Long enough that characters of several bytes straddle the ends of buffers.
    String text = TEXT.repeat(5000);
    byte[] bytes = ((mark ? "\ufeff" : "") + text).getBytes(charset);
    assertThat(all(source(bytes))).isEqualTo(text);
    assertThat(all(source(gzip(bytes, 1)))).isEqualTo(text);
  }

  @Test
  void honoursTheEncodingThatXmlDeclares() throws IOException {
    String xml = "<?xml version='1.0' encoding='ISO-8859-2'?><a>\u0141\u00f3d\u017a</a>";
    assertThat(all(source(xml.getBytes("ISO-8859-2")))).isEqualTo(xml);
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,\u041c\u043e\u0441\u043a\u0432\u0430", "GBK,\u5317\u4eac\u5e02"})
  void doesNotGuessAtOtherCodePages(String charset, String city) throws IOException {
    Source source = source(("a," + city).getBytes(charset));
    assertThatThrownBy(source::head).hasMessageContaining("save it as UTF-8");
  }

  @Test
  void refusesWhatIsNotText() throws IOException {
    byte[] noise = new byte[600];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> source(noise).head()).hasMessageContaining("not a text file");
    assertThatThrownBy(() -> Source.of("s", "PK\3\4....").head()).hasMessageContaining("as CSV");
    byte[] cut = Arrays.copyOf(gzip(TEXT.getBytes(StandardCharsets.UTF_8), 1), 20);
    assertThatThrownBy(() -> source(cut).head()).hasMessageContaining("cut off");
  }

  @Test
  void refusesAFileThatUnpacksOutOfAllProportion() throws IOException {
    byte[] blank = (" ".repeat(999) + "\n").repeat(1000).getBytes(StandardCharsets.UTF_8);
    try (Lines lines = Lines.open(source(gzip(blank, 70)), "")) {
      assertThatThrownBy(lines::next)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("limit of 200 unpacked bytes per packed byte");
    }
  }

  @Test
  void suggestsAFileNearby(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("links.csv"), "x");
    assertThatThrownBy(() -> Source.of(folder.resolve("lniks.csv")))
        .hasMessageEndingWith("no such file; did you mean \"links.csv\"?");
  }
}
