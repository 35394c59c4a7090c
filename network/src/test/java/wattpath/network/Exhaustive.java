package wattpath.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Solves a tiny routing problem by trying every set of awake links and every choice of paths. Sets
 * of links are bit masks. Arc {@code 2i} runs along link {@code i}, and {@code 2i + 1} against it.
 */
final class Exhaustive {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final RoutingProblem problem;
  private final List<Link> links;
  private final int all;

  private record Choice(double volume, List<List<Integer>> paths) {}

  Exhaustive(RoutingProblem problem) {
    this.problem = problem;
    links = problem.topology().links();
    all = (1 << links.size()) - 1;
  }

  /** Returns the least power, infinite if nothing is feasible. */
  double optimum() {
    double best = NONE;
    for (int awake = problem.constraints().sleep() ? 0 : all; awake <= all; awake++) {
      double power = 0;
      for (int i = 0; i < links.size(); i++) {
        power += (awake >> i & 1) * links.get(i).power().idle();
      }
      power += power < best ? leastPower(problem.demands(), awake, true) : 0;
      if (power < best && (!problem.constraints().survivable() || survives(awake))) {
        best = power;
      }
    }
    return best;
  }

  boolean connected() {
    return problem.demands().stream().noneMatch(demand -> paths(demand, all).isEmpty());
  }

  /** Returns true if the awake links survive each single failure that all links do. */
  boolean survives(int awake) {
    for (int failed = 1; failed <= all; failed <<= 1) {
      int whole = all & ~failed;
      int left = awake & ~failed;
      List<Demand> owed =
          problem.demands().stream().filter(demand -> !paths(demand, whole).isEmpty()).toList();
      if (owed.stream().anyMatch(demand -> paths(demand, left).isEmpty())
          || (leastPower(owed, left, false) == NONE && leastPower(owed, whole, false) < NONE)) {
        return false;
      }
    }
    return true;
  }

  private double leastPower(List<Demand> demands, int awake, boolean limitStretch) {
    Double stretch = problem.constraints().maxStretch();
    List<Choice> choices = new ArrayList<>();
    for (Demand demand : demands) {
      List<List<Integer>> paths = paths(demand, awake);
      if (limitStretch && stretch != null) {
        double shortest = paths(demand, all).stream().mapToDouble(this::length).min().orElse(0);
        paths.removeIf(path -> length(path) > stretch * shortest + 1e-9);
      }
      choices.add(new Choice(demand.volume(), paths));
    }
    return leastPower(choices, new double[2 * links.size()]);
  }

  private double leastPower(List<Choice> choices, double[] loads) {
    if (choices.isEmpty()) {
      return power(loads);
    }
    double best = NONE;
    for (List<Integer> path : choices.get(0).paths()) {
      double[] more = loads.clone();
      path.forEach(arc -> more[arc] += choices.get(0).volume());
      best = Math.min(best, leastPower(choices.subList(1, choices.size()), more));
    }
    return best;
  }

  private double power(double[] loads) {
    Double limit = problem.constraints().maxUtilization();
    boolean shared = problem.duplex() == Duplex.SHARED;
    double power = 0;
    for (int arc = 0; arc < loads.length; arc++) {
      Link link = links.get(arc / 2);
      double load = loads[arc] + (shared ? loads[arc ^ 1] : 0);
      Double capacity = direction(arc) == null ? null : direction(arc).capacity();
      if (limit != null && capacity != null && load > limit * capacity + 1e-9) {
        return NONE;
      }
      power +=
          link.power().coefficient() * Math.pow(load, problem.alphaOf(link)) / (shared ? 2 : 1);
    }
    return power;
  }

  private double length(List<Integer> path) {
    boolean delays =
        IntStream.range(0, 2 * links.size())
            .allMatch(arc -> direction(arc) == null || direction(arc).delay() != null);
    return path.stream().mapToDouble(arc -> delays ? direction(arc).delay() : 1).sum();
  }

  private List<List<Integer>> paths(Demand demand, int awake) {
    return paths(demand.source(), demand.target(), awake, Set.of());
  }

  private List<List<Integer>> paths(String from, String target, int awake, Set<String> behind) {
    List<List<Integer>> paths = new ArrayList<>();
    if (from.equals(target)) {
      paths.add(new ArrayList<>());
      return paths;
    }
    Set<String> visited = new HashSet<>(behind);
    visited.add(from);
    for (int arc = 0; arc < 2 * links.size(); arc++) {
      boolean open = (awake >> (arc / 2) & 1) == 1 && direction(arc) != null;
      if (open && head(arc ^ 1).equals(from) && !visited.contains(head(arc))) {
        for (List<Integer> rest : paths(head(arc), target, awake, visited)) {
          rest.add(0, arc);
          paths.add(rest);
        }
      }
    }
    return paths;
  }

  private String head(int arc) {
    return arc % 2 == 0 ? links.get(arc / 2).target() : links.get(arc / 2).source();
  }

  private Link.Direction direction(int arc) {
    return arc % 2 == 0 ? links.get(arc / 2).forward() : links.get(arc / 2).backward();
  }
}
