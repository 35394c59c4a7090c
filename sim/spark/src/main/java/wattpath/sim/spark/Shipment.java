package wattpath.sim.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.SparkFiles;
import wattpath.sim.sweep.Plan;

/**
 * A plan's input files in one archive, which Spark unpacks beside each executor.
 *
 * @param archive the archive's file name
 * @param entries where each of the plan's files is in it
 */
record Shipment(String archive, Map<String, String> entries) implements Serializable {
  static Shipment pack(Plan plan, Path archive) throws IOException {
    Map<String, String> entries = new HashMap<>();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (String file : plan.files()) {
        Path place = plan.locate(file);
        // Readers go by the extension. An executor's locale may not spell the rest of the name.
        String name = String.valueOf(place.getFileName()).replaceAll("[^\\w.-]|^\\.", "_");
        String entry = entries.size() + "/" + name;
        entries.put(file, entry);
        for (Path part : plan.contents(file)) {
          String inner = part.equals(place) ? "" : "/" + place.relativize(part);
          zip.putNextEntry(new ZipEntry(entry + inner.replace('\\', '/')));
          Files.copy(part, zip);
        }
      }
    }
    return new Shipment(String.valueOf(archive.getFileName()), entries);
  }

  /** Returns, on an executor, the copy of one of the plan's files. */
  Path locate(String file) {
    return Path.of(SparkFiles.get(archive), Objects.requireNonNull(entries.get(file)));
  }
}
