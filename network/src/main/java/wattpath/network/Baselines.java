package wattpath.network;

/**
 * Customary routings of the same demands. They keep every link awake and ignore the constraints.
 *
 * @param shortestPath one shortest path by IGP weight, or by hops unless every link has a weight
 * @param ecmp an even split, at each node, over the next hops on such shortest paths
 * @param greedy each demand in turn on the path that adds the least power
 */
public record Baselines(Flow shortestPath, Flow ecmp, Flow greedy) {}
