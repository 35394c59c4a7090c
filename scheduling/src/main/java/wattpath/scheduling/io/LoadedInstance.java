package wattpath.scheduling.io;

import java.util.List;
import wattpath.scheduling.Instance;

/** An instance, and what its reader skipped or assumed. */
public record LoadedInstance(Instance instance, List<String> warnings) {
  public LoadedInstance {
    warnings = List.copyOf(warnings);
  }
}
