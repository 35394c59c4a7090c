package wattpath.topologies;

import java.util.List;
import org.jspecify.annotations.Nullable;
import wattpath.network.Demand;
import wattpath.network.Topology;

/**
 * What was read or generated.
 *
 * @param demands empty if the input holds none
 * @param unit that of both capacities and volumes, or null if nothing states one
 * @param format that of the topology's file, or null if it was generated
 * @param warnings what the user should know, such as what was ignored
 */
public record Network(
    Topology topology,
    List<Demand> demands,
    @Nullable Unit unit,
    @Nullable Format format,
    List<String> warnings) {
  public Network {
    demands = List.copyOf(demands);
    warnings = List.copyOf(warnings);
  }
}
