package wattpath.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import wattpath.engine.Curve;
import wattpath.engine.InfeasibleException;
import wattpath.engine.Interpolated;
import wattpath.engine.LinearFirstStep;
import wattpath.engine.Mix;
import wattpath.engine.Monomial;
import wattpath.engine.Option;
import wattpath.engine.Problem;
import wattpath.engine.Resource;

/**
 * Routing as the engine sees it: the path form of the convex program in section 7 of the paper.
 *
 * <pre>minimise sum over resources of curve(load),
 * where each demand spreads its volume over paths from its source to its target.</pre>
 *
 * <p>The oracle grows one shortest-path tree per source, and searches again only for a demand whose
 * tree path is beyond its stretch limit.
 */
final class PathProblem implements Problem<Option> {
  private final Instance instance;
  private final Demands demands;
  private final List<Resource> resources;
  private final double[] startPrices;

  PathProblem(Instance instance, List<Resource> resources, double[] startPrices) {
    this.instance = instance;
    this.demands = instance.demands;
    this.resources = resources;
    this.startPrices = startPrices;
  }

  /** Returns a relaxation of the instance's load-dependent power. */
  static PathProblem relaxing(Instance instance, RoutingOptions.Relaxation kind) {
    Demands demands = instance.demands;
    double step = demands.commonVolume;
    double typicalLoad = typicalLoad(instance);
    double[] prices = new double[instance.graph.arcs()];
    double meanPrice = 0;
    for (int r = 0; r < prices.length; r++) {
      prices[r] = instance.curves[r].price(Math.min(typicalLoad, instance.limits[r]), 0);
      meanPrice += prices[r] / prices.length;
    }
    // Links with one curve share one table of its slopes.
    Map<Monomial, Curve> stepped = new HashMap<>();
    List<Resource> resources = new ArrayList<>();
    for (int r = 0; r < prices.length; r++) {
      Monomial exact = instance.curves[r];
      Curve curve = exact;
      double limit = instance.limits[r];
      if (step > 0 && exact.alpha() > 1) {
        curve =
            kind == RoutingOptions.Relaxation.PAPER
                ? new LinearFirstStep(exact, step)
                : stepped.computeIfAbsent(exact, key -> new Interpolated(key, step));
      }
      if (step > 0 && limit >= step && kind == RoutingOptions.Relaxation.TIGHT) {
        limit = step * Math.floor(limit / step * LinkCosts.TOLERANCE);
      }
      resources.add(new Resource(curve, limit, meanPrice > 0 ? meanPrice : 1));
    }
    return new PathProblem(instance, resources, prices);
  }

  /** A guess at the mean load, from paths about as long as in a random graph. */
  private static double typicalLoad(Instance instance) {
    double hops = Math.log(instance.graph.nodes + 1.0);
    return instance.demands.totalVolume * hops / Math.max(1, instance.graph.out.arcs.length);
  }

  @Override
  public int items() {
    return demands.count();
  }

  @Override
  public List<Resource> resources() {
    return resources;
  }

  @Override
  public int groups() {
    return demands.groups();
  }

  @Override
  public int firstItem(int group) {
    return demands.groupStarts[group];
  }

  @Override
  public double[] startPrices() {
    return startPrices;
  }

  @Override
  public double maxLoad() {
    return demands.totalVolume;
  }

  @Override
  public double maxCost() {
    double sum = 0;
    for (Resource resource : resources) {
      sum += resource.curve().power(Math.min(resource.limit(), demands.totalVolume));
    }
    return sum * (1 + 1e-9);
  }

  @Override
  public Oracle<Option> newOracle() {
    return new TreeOracle();
  }

  private final class TreeOracle implements Oracle<Option> {
    private final ShortestPathTree tree = ShortestPathTree.outward(instance.graph);
    private final PathSearch search = instance.newSearch();

    @Override
    public double price(int group, double[] prices, Mix<Option> mix) {
      tree.grow(demands.sources[firstItem(group)], prices);
      double sum = 0;
      for (int demand = firstItem(group), end = firstItem(group + 1); demand < end; demand++) {
        double cost = demands.volumes[demand] * tree.distances[demands.targets[demand]];
        sum += mix.wants(demand, cost, prices) ? offer(demand, cost, prices, mix) : cost;
      }
      return sum;
    }

    /** Offers the cheapest admissible path, and returns its cost. */
    private double offer(int demand, double treeCost, double[] prices, Mix<Option> mix) {
      int target = demands.targets[demand];
      int[] path = tree.reaches(target) ? tree.pathTo(target) : null;
      if (path != null && instance.admits(demand, path)) {
        mix.offer(demand, instance.option(demand, path));
        return treeCost;
      }
      path = search.cheapest(demand, resource -> prices[resource]);
      if (path == null) {
        throw new InfeasibleException(demands.describe(demand) + " has no path", true);
      }
      Option option = instance.option(demand, path);
      double cost = option.costAt(prices);
      if (mix.wants(demand, cost, prices)) {
        mix.offer(demand, option);
      }
      return cost;
    }
  }
}
