package wattpath.viz;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wattpath.network.Duplex;
import wattpath.network.Flow;
import wattpath.network.LinkLoad;
import wattpath.network.Topology;

/**
 * Collects the steps of a simulation for {@link View}. It keeps the totals of every step. Where the
 * link loads of all steps would make too large a page, it keeps those of every second step, then of
 * every fourth, and so on.
 */
public final class Timeline {
  private static final int MAX_LINK_STATES = 150_000;

  /**
   * One step of a simulation.
   *
   * @param time when it starts; a series without dates counts from {@link Instant#EPOCH}
   * @param flow its links are matched by id, and any that it lacks are shown as failed
   * @param power of all links
   * @param baselinePower under shortest-path routing
   * @param failedLinks ids
   * @param failedNodes names
   * @param rerouted how many demands changed their path
   * @param overloaded whether the traffic did not fit under the maximum utilization
   */
  public record Step(
      Instant time,
      double seconds,
      Flow flow,
      double power,
      double lowerBound,
      double baselinePower,
      Set<String> failedLinks,
      Set<String> failedNodes,
      int rerouted,
      boolean overloaded) {}

  /**
   * The totals of a step.
   *
   * @param time in seconds since the epoch
   */
  record Totals(
      double time,
      double seconds,
      double power,
      double lowerBound,
      double baselinePower,
      @Nullable Double maxUtilization,
      int asleep,
      int failed,
      int rerouted,
      boolean overloaded) {}

  /** The state of the network in a step. */
  record Snapshot(List<LinkState> links, List<Integer> failedNodes) {}

  final Topology topology;
  final List<Totals> totals = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  /** Those of steps 0, {@code stride}, {@code 2 * stride} and so on. */
  List<Snapshot> snapshots = new ArrayList<>();

  int stride = 1;
  private final Duplex duplex;

  /** Starts an empty timeline of a whole network, failures not taken out. */
  public Timeline(Topology topology, Duplex duplex) {
    this.topology = topology;
    this.duplex = duplex;
  }

  /** Appends the next step. */
  public void add(Step step) {
    LinkState[] links = new LinkState[topology.links().size()];
    Arrays.fill(links, LinkState.FAILED);
    for (LinkLoad link : step.flow().links()) {
      if (!step.failedLinks().contains(link.link().id())) {
        links[topology.linkIndex(link.link().id())] = LinkState.of(link, duplex);
      }
    }
    if (totals.size() % stride == 0) {
      List<Integer> nodes = step.failedNodes().stream().map(topology::nodeIndex).sorted().toList();
      snapshots.add(new Snapshot(List.of(links), nodes));
      thin();
    }
    OptionalDouble peak = step.flow().maxUtilization(duplex);
    totals.add(
        new Totals(
            step.time().toEpochMilli() / 1000.0,
            step.seconds(),
            step.power(),
            step.lowerBound(),
            step.baselinePower(),
            peak.isPresent() ? peak.getAsDouble() : null,
            count(links, LinkState.Status.ASLEEP),
            count(links, LinkState.Status.FAILED),
            step.rerouted(),
            step.overloaded()));
  }

  /** Adds a warning to show above the map. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  private void thin() {
    if (snapshots.size() > 2 && snapshots.size() * topology.links().size() > MAX_LINK_STATES) {
      List<Snapshot> kept = new ArrayList<>();
      for (int i = 0; i < snapshots.size(); i += 2) {
        kept.add(snapshots.get(i));
      }
      snapshots = kept;
      stride *= 2;
    }
  }

  private static int count(LinkState[] links, LinkState.Status status) {
    return (int) Arrays.stream(links).filter(link -> link.status() == status).count();
  }
}
