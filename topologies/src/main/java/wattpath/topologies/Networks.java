package wattpath.topologies;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wattpath.engine.input.InputException;
import wattpath.engine.input.Location;
import wattpath.engine.input.Names;
import wattpath.engine.input.Source;
import wattpath.engine.input.Spec;
import wattpath.network.Demand;
import wattpath.network.Node;
import wattpath.network.Topology;

/**
 * Reads, generates and writes networks.
 *
 * <pre>{@code
 * Network network = Networks.read("geometric:n=200", ReadOptions.DEFAULT);
 * network = Networks.withDemands(network, "random:300", ReadOptions.DEFAULT);
 * }</pre>
 *
 * <p>Input that cannot be used ends in an {@link InputException}.
 */
public final class Networks {
  private Networks() {}

  /**
   * Returns a topology, with the demands inside its file.
   *
   * @param topology a file, a Rocketfuel directory, or a generator such as {@code geometric:n=200}
   */
  public static Network read(String topology, ReadOptions options) {
    if (Spec.nameOf(topology).equals(GeometricGenerator.NAME)) {
      return new Network(
          GeometricGenerator.generate(topology, options.seed()),
          List.of(),
          options.unit(),
          null,
          List.of());
    }
    Path path = path(topology, List.of(GeometricGenerator.NAME));
    if (!Files.isDirectory(path)) {
      return read(Source.of(path), options);
    }
    Draft draft = new Draft(topology, options.unit(), null);
    RocketfuelReader.readDirectory(path, draft);
    return finish(draft, Format.ROCKETFUEL);
  }

  /**
   * Returns the network with other demands, in one unit with its capacities.
   *
   * @param demands a file, or a generator: {@code random:300}, {@code all-pairs} or {@code gravity}
   */
  public static Network withDemands(Network network, String demands, ReadOptions options) {
    if (!DemandGenerator.NAMES.contains(Spec.nameOf(demands))) {
      return withDemands(network, Source.of(path(demands, DemandGenerator.NAMES)), options);
    }
    Network host = UnitChoice.prepare(network, options.unit(), new Location(demands, 0));
    List<String> warnings = new ArrayList<>(host.warnings());
    List<Demand> drawn = DemandGenerator.generate(demands, host, options, warnings);
    return new Network(host.topology(), drawn, host.unit(), host.format(), warnings);
  }

  /** Returns the demands of a file with no topology at hand: a network of their nodes alone. */
  public static Network readDemands(Path file, ReadOptions options) {
    Source source = Source.of(file);
    Format format = demandsFormat(source, options);
    Draft draft = new Draft(source.name(), options.unit(), null);
    format.read(source, draft);
    Set<String> names = new LinkedHashSet<>();
    for (Demand demand : draft.demands().unchecked()) {
      names.add(demand.source());
      names.add(demand.target());
    }
    Topology nodes = new Topology(names.stream().map(Node::new).toList(), List.of());
    return new Network(
        nodes, draft.demands().unchecked(), draft.rates().unit(), format, draft.warnings());
  }

  /**
   * Writes a network as {@link Format#CSV}, {@link Format#GRAPHML} or {@link Format#NODE_LINK}, or
   * its demands as {@link Format#DEMANDS_CSV}.
   *
   * @return a warning for each thing that the format cannot hold, other than the demands, which
   *     only node-link JSON holds beside the topology
   */
  public static List<String> write(Network network, Format format, Writer out) throws IOException {
    switch (format) {
      case CSV -> {
        return CsvWriter.writeLinks(network, out);
      }
      case DEMANDS_CSV -> CsvWriter.writeDemands(network, out);
      case GRAPHML -> GraphMlWriter.write(network, out);
      case NODE_LINK -> NodeLinkWriter.write(network, out);
      default ->
          throw new InputException(
              "format", 0, format + " cannot be written", "use csv, graphml or json");
    }
    return List.of();
  }

  /** Writes the demands as CSV. */
  public static void writeDemands(Network network, Writer out) {
    CsvWriter.writeDemands(network, out);
  }

  static Network read(Source source, ReadOptions options) {
    Format format = options.format();
    if (format == null || !format.holdsTopology()) {
      format = Detection.orLikeliest(source, Format.CSV);
    }
    if (!format.holdsTopology()) {
      throw source
          .at(0)
          .error(
              "this file holds traffic (" + format + "), not a topology",
              "name a topology and give this file with --demands, or name its format with --format");
    }
    Draft draft = new Draft(source.name(), options.unit(), null);
    format.read(source, draft);
    return finish(draft, format);
  }

  static Network withDemands(Network network, Source source, ReadOptions options) {
    Format format = demandsFormat(source, options);
    Draft draft = new Draft(source.name(), options.unit(), network.topology());
    format.read(source, draft);
    if (draft.demands().isEmpty()) {
      throw source
          .at(0)
          .error("the file holds no demands", "check that it is the right file, and whole");
    }
    List<Demand> demands = draft.demands().within(network.topology());
    Unit stated = draft.rates().unit();
    Network host = UnitChoice.prepare(network, stated, source.at(0));
    Set<String> warnings = new LinkedHashSet<>(host.warnings());
    warnings.addAll(draft.warnings());
    warnings.addAll(cautions(network, format, stated, source.name()));
    return new Network(
        host.topology(),
        UnitChoice.convert(demands, stated, host.unit(), source.at(0)),
        host.unit(),
        host.format(),
        List.copyOf(warnings));
  }

  /** Returns what has to be assumed to match a file of traffic with a network. */
  static List<String> cautions(Network network, Format format, @Nullable Unit stated, String name) {
    List<String> cautions = new ArrayList<>();
    if (format == Format.REPETITA_DEMANDS && network.format() != Format.REPETITA) {
      cautions.add(name + ": nodes are given by number, and are taken in the topology's order");
    }
    if (stated == null && network.unit() != null && UnitChoice.hasCapacities(network.topology())) {
      cautions.add(
          name
              + ": volumes have no unit, and are taken as "
              + network.unit()
              + " like the capacities; --unit names another");
    }
    return cautions;
  }

  static Format demandsFormat(Source source, ReadOptions options) {
    Format format = options.format();
    if (format != null && !format.holdsTopology()) {
      return format;
    }
    format = Detection.of(source);
    if (format == null || format == Format.EDGE_LIST) {
      if (MatrixReader.isBare(source)) {
        return Format.MATRIX_CSV;
      }
      format = Detection.orLikeliest(source, Format.DEMANDS_CSV);
    }
    return format == Format.CSV || format == Format.EDGE_LIST ? Format.DEMANDS_CSV : format;
  }

  /** Returns the path that a text names, or throws if it looks like a misspelt generator. */
  static Path path(String text, List<String> generators) {
    Path path;
    try {
      path = Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(
          text,
          0,
          "this is no file or generator",
          "check its spelling, and that the locale is UTF-8");
    }
    String name = Spec.nameOf(text);
    if (!Files.exists(path)
        && name.length() > 1
        && name.indexOf('.') < 0
        && name.indexOf('/') < 0) {
      String nearest = Names.suggest(name, generators);
      throw new InputException(
          text,
          0,
          "no such file or generator",
          nearest.isEmpty() ? "the generators are " + String.join(", ", generators) : nearest);
    }
    return path;
  }

  private static Network finish(Draft draft, Format format) {
    Topology topology = draft.topology();
    return new Network(
        topology, draft.demands().within(topology), draft.rates().unit(), format, draft.warnings());
  }
}
