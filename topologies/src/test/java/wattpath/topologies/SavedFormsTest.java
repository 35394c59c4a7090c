package wattpath.topologies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each format, saved in each way that people save files, gives what the clean file gives. */
class SavedFormsTest {
  private static final Set<Format> TABLES =
      Set.of(Format.CSV, Format.DEMANDS_CSV, Format.MATRIX_CSV, Format.SERIES_CSV);

  @TempDir Path folder;

  private static Map<String, String> retyped(Format format, String text) {
    Map<String, String> forms = new LinkedHashMap<>();
    forms.put("clean", text);
    forms.put("CRLF", text.replace("\n", "\r\n"));
    forms.put("CR", text.replace("\n", "\r"));
    forms.put("no last line end", text.strip());
    forms.put("empty rows", "\n" + text.replace("\n", "\n \n\n"));
    forms.put("stray spaces", " " + text.replace("\n", " \t\n ").replace(",", " , "));
    forms.put("5.0 for 5", text.replaceAll("(?<=[ ,>])(\\d+)(?=[\\s,<}])", "$1.0"));
    forms.put("split accents", Normalizer.normalize(text, Normalizer.Form.NFD));
    if (TABLES.contains(format)) {
      forms.put("semicolons", text.replace(',', ';').replace('.', ','));
      forms.put("tabs", text.replace(',', '\t'));
      forms.put("tabs and decimal commas", text.replace(',', '\t').replace('.', ','));
      forms.put("title", "Traffic, March\n\nExported by:,me\n" + text);
      forms.put("bare delimiters", text + ",,,\n");
      forms.put("quotes", text.replaceAll("[^,\n]+", "\"$0\""));
      forms.put(
          "synonyms",
          text.replace("source", "SRC")
              .replace("target", "Dst")
              .replaceAll("volume|capacity", "bw"));
      forms.put(
          "more synonyms",
          text.replace("source", "From").replace("target", "TO").replace("time", "Timestamp"));
      forms.put("day first", text.replaceAll("2024-03-(\\d\\d)", "$1/03/2024"));
      forms.put("month first", text.replaceAll("2024-03-(\\d\\d)", "3/$1/24"));
      forms.put("month by name", text.replaceAll("2024-03-(\\d\\d)", "$1 Mar 2024"));
    }
    return forms;
  }

  private static Map<String, byte[]> encoded(String text) throws IOException {
    Map<String, byte[]> forms = new LinkedHashMap<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      forms.put(charset + " with a mark", ("\ufeff" + text).getBytes(charset));
    }
    forms.put("Windows-1252", text.getBytes("windows-1252"));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(StandardCharsets.UTF_16));
    }
    forms.put("gzipped", packed.toByteArray());
    return forms;
  }

  @ParameterizedTest
  @EnumSource
  void givesTheSameResult(Format format) throws IOException {
    String text = Samples.of(format);
    // Only by its name does a Rocketfuel file differ from an edge list.
    Path file =
        Files.writeString(
            folder.resolve(format == Format.ROCKETFUEL ? "weights.intra" : "input"), text);
    assertThat(Format.detect(file)).contains(format);
    List<Object> clean = Samples.read(format, file, ReadOptions.DEFAULT.withFormat(format));
    Map<String, byte[]> forms = encoded(text);
    retyped(format, text)
        .forEach((name, form) -> forms.put(name, form.getBytes(StandardCharsets.UTF_8)));
    for (Map.Entry<String, byte[]> form : forms.entrySet()) {
      Files.write(file, form.getValue());
      assertThat(Samples.read(format, file, ReadOptions.DEFAULT))
          .as(form.getKey())
          .isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @EnumSource
  void doesNotDependOnTheLocale(Format format) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("INPUT"),
            Samples.of(format).replace("weight,idle", "WEIGHT,IDLE").replace("time,", "TIME,"));
    List<Object> expected = Samples.read(format, file, ReadOptions.DEFAULT);
    Locale usual = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Samples.read(format, file, ReadOptions.DEFAULT)).as(tag).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }
}
