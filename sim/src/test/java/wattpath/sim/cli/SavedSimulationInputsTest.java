package wattpath.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A simulation's tables and power profile give the same result however they were saved. */
class SavedSimulationInputsTest {
  private static final Map<String, String> TABLES =
      Map.of(
          "links.csv",
              "source,target,capacity (Gbps)\nK\u00f6ln,Bonn,10\nBonn,Mainz,10\nMainz,K\u00f6ln,10\n",
          "traffic.csv",
              "time,source,target,volume\n2024-03-13 10:00,K\u00f6ln,Bonn,2.5\n2024-03-13 11:00,K\u00f6ln,Bonn,4\n",
          "events.csv", "time,event,source,target\n2024-03-13 11:00,fail,K\u00f6ln,Bonn\n",
          "carbon.csv", "time,value\n2024-03-13 10:00,250.5\n2024-03-13 11:00,80\n");
  private static final String PROFILE =
      "{\"name\": \"K\u00f6ln\", \"chassis\": 100,\n\"ports\": [{\"gbps\": 10, \"watts\": 2, \"wattsPerGbps\": 0.5}]}\n";

  @TempDir Path folder;

  private static String retype(String table, String form) {
    return switch (form) {
      case "semicolons" -> table.replace(',', ';').replace('.', ',');
      case "tabs" -> table.replace(',', '\t');
      case "title" -> "March\n\n" + table.replace("\n", "\n\n").replace(",", " , ");
      case "synonyms" ->
          table.replace("source", "SRC").replace("target", "To").replace("time", "Time");
      case "dates" -> table.replace("2024-03-13", "13/03/2024");
      default -> table;
    };
  }

  /**
   * Returns the result's tables, in which the traffic, the failure, the carbon and the watts show.
   */
  private List<String> simulate(String form, String charset, String start, String lineEnd)
      throws IOException {
    Map<String, String> files = new HashMap<>(Map.of("profile.json", PROFILE));
    TABLES.forEach((name, table) -> files.put(name, retype(table, form)));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.write(
          folder.resolve(file.getKey()),
          (start + file.getValue().replace("\n", lineEnd)).getBytes(charset));
    }
    Run.of(
            "simulate",
            folder.resolve("links.csv"),
            "--traffic=" + folder.resolve("traffic.csv"),
            "--events=" + folder.resolve("events.csv"),
            "--carbon=" + folder.resolve("carbon.csv"),
            "--power-profile=" + folder.resolve("profile.json"),
            "--csv=" + folder.resolve("out"))
        .succeeds();
    List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("out/steps.csv")));
    lines.addAll(Files.readAllLines(folder.resolve("out/summary.csv")));
    return lines;
  }

  @ParameterizedTest
  @CsvSource({
    "clean,UTF-8,true", "tabs,UTF-16LE,true", "semicolons,windows-1252,false",
    "title,UTF-8,false", "synonyms,UTF-8,false", "dates,UTF-8,false"
  })
  void givesTheSameResult(String form, String charset, boolean mark) throws IOException {
    List<String> clean = simulate("clean", "UTF-8", "", "\n");
    assertThat(clean).hasSize(5);
    assertThat(simulate(form, charset, mark ? "\ufeff" : "", "\r\n")).isEqualTo(clean);
  }
}
