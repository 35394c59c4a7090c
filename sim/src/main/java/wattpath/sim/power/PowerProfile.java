package wattpath.sim.power;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wattpath.engine.input.InputException;
import wattpath.engine.input.JsonValue;
import wattpath.engine.input.Names;
import wattpath.engine.input.Source;
import wattpath.network.Link;
import wattpath.network.Topology;

/**
 * The watts that a kind of router draws.
 *
 * @param source where the figures come from, or empty
 * @param chassis watts per node, whatever the routing
 * @param ports one per speed, slowest first
 */
public record PowerProfile(String name, String source, double chassis, List<Port> ports) {
  private static final List<String> BUILT_IN = List.of("wedge");
  private static final double GIGA = 1e9;

  /** Lets a capacity that was converted between units still fit the port of that very speed. */
  private static final double SLACK = 1 - 1e-9;

  /**
   * A port of one speed.
   *
   * @param gbps its speed in Gbit/s
   * @param watts what it draws while awake; a link has a port at each end
   * @param wattsPerGbps what a link draws for each Gbit/s in either direction
   */
  public record Port(double gbps, double watts, double wattsPerGbps) {
    public Port {
      if (!(gbps > 0 && watts >= 0 && wattsPerGbps >= 0)) {
        throw new IllegalArgumentException(
            "a port's gbps must be above 0, and its watts and wattsPerGbps at least 0");
      }
    }
  }

  public PowerProfile {
    if (!(chassis >= 0)) {
      throw new IllegalArgumentException("chassis must be at least 0 watts, not " + chassis);
    }
    if (ports.isEmpty() || ports.stream().map(Port::gbps).distinct().count() < ports.size()) {
      throw new IllegalArgumentException("ports must list at least one speed, and each only once");
    }
    ports = ports.stream().sorted(Comparator.comparingDouble(Port::gbps)).toList();
  }

  /**
   * Returns the built-in profile of that name, or else reads a JSON file.
   *
   * @throws InputException if there is neither, or the file is not a profile
   */
  public static PowerProfile load(String nameOrFile) {
    String name = nameOrFile.toLowerCase(Locale.ROOT);
    if (BUILT_IN.contains(name)) {
      try (InputStream stream = PowerProfile.class.getResourceAsStream(name + ".json")) {
        return read(Source.of(name, stream));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    if (!Files.exists(Path.of(nameOrFile))) {
      throw new InputException(
          nameOrFile,
          0,
          "there is no such file, and no built-in power profile of that name",
          Names.suggestOrList(nameOrFile, BUILT_IN));
    }
    return read(Source.of(Path.of(nameOrFile)));
  }

  /**
   * Replaces each link's power curve by this profile's, in watts. A link takes the slowest port
   * that covers its capacity, or a bundle of the fastest if none does.
   *
   * @param bitsPerSecond the size of the unit of capacities and volumes
   * @throws IllegalArgumentException if a link states no capacity
   */
  public Topology apply(Topology topology, double bitsPerSecond) {
    return topology.withLinks(
        topology.links().stream()
            .map(link -> link.withPower(power(link, bitsPerSecond / GIGA)))
            .toList());
  }

  private Link.Power power(Link link, double gbpsPerUnit) {
    double gbps = SLACK * capacity(link) * gbpsPerUnit;
    Port port =
        ports.stream()
            .filter(each -> each.gbps() >= gbps)
            .findFirst()
            .orElse(ports.get(ports.size() - 1));
    double bundle = Math.ceil(gbps / port.gbps());
    return new Link.Power(1.0, port.wattsPerGbps() * gbpsPerUnit, 2 * bundle * port.watts());
  }

  private static double capacity(Link link) {
    return Stream.of(link.forward(), link.backward())
        .map(direction -> direction == null ? null : direction.capacity())
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "a power profile goes by link speed, but link "
                        + link.id()
                        + " states no capacity; give one with --capacity"));
  }

  private static PowerProfile read(Source source) {
    JsonValue root = JsonValue.read(source);
    root.allowOnly("name", "source", "chassis", "ports");
    List<Port> ports = root.get("ports").items().stream().map(PowerProfile::port).toList();
    String name = text(root.find("name"), source.name());
    String credit = text(root.find("source"), "");
    double chassis = root.number("chassis", 0);
    return root.location().check(() -> new PowerProfile(name, credit, chassis, ports));
  }

  private static Port port(JsonValue port) {
    port.allowOnly("gbps", "watts", "wattsPerGbps");
    return port.location()
        .check(
            () ->
                new Port(
                    port.get("gbps").number(),
                    port.get("watts").number(),
                    port.number("wattsPerGbps", 0)));
  }

  private static String text(@Nullable JsonValue value, String fallback) {
    return value == null ? fallback : value.text();
  }
}
