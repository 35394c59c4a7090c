package wattpath.network;

import java.util.Arrays;

/** Dijkstra's algorithm from or to one root, in O(m log n), with buffers that are reused. */
final class ShortestPathTree {
  /** The distance of each node, infinite where there is no path. */
  final double[] distances;

  /** The nodes that were reached, each after its parent. */
  final int[] order;

  private final ArcGraph graph;
  private final Adjacency adjacency;
  private final int[] nearEnds;
  private final int[] parentArcs;
  private final boolean[] leaves;
  private final NodeHeap heap;
  private int root;
  private int reached;

  private ShortestPathTree(
      ArcGraph graph, Adjacency adjacency, Adjacency opposite, int[] nearEnds) {
    this.graph = graph;
    this.adjacency = adjacency;
    this.nearEnds = nearEnds;
    distances = new double[graph.nodes];
    order = new int[graph.nodes];
    parentArcs = new int[graph.nodes];
    heap = new NodeHeap(graph.nodes);
    leaves = new boolean[graph.nodes];
    for (int node = 0; node < graph.nodes; node++) {
      leaves[node] =
          opposite.degree(node) == 1
              && adjacency.degree(node) == 1
              && opposite.neighbours[opposite.first[node]]
                  == adjacency.neighbours[adjacency.first[node]];
    }
  }

  /** Returns a tree of paths that start at the root. */
  static ShortestPathTree outward(ArcGraph graph) {
    return new ShortestPathTree(graph, graph.out, graph.in, graph.tails);
  }

  /** Returns a tree of distances to the root. */
  static ShortestPathTree inward(ArcGraph graph) {
    return new ShortestPathTree(graph, graph.in, graph.out, graph.heads);
  }

  /** Grows the tree, at a length per resource that is not negative. */
  void grow(int newRoot, double[] lengths) {
    int[] first = adjacency.first;
    int[] arcs = adjacency.arcs;
    int[] neighbours = adjacency.neighbours;
    root = newRoot;
    reached = 0;
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[root] = 0;
    heap.offer(root, 0);
    while (!heap.isEmpty()) {
      int node = heap.poll();
      order[reached++] = node;
      double distance = distances[node];
      for (int entry = first[node], end = first[node + 1]; entry < end; entry++) {
        int neighbour = neighbours[entry];
        double through = distance + lengths[graph.resource(arcs[entry])];
        if (through < distances[neighbour]) {
          distances[neighbour] = through;
          parentArcs[neighbour] = arcs[entry];
          // ISP maps are full of leaves, which lead nowhere and need no place in the heap.
          if (leaves[neighbour]) {
            order[reached++] = neighbour;
          } else {
            heap.offer(neighbour, through);
          }
        }
      }
    }
  }

  /** Returns how many entries of {@link #order} are filled. */
  int reached() {
    return reached;
  }

  boolean reaches(int node) {
    return distances[node] != Double.POSITIVE_INFINITY;
  }

  /** Returns the resources from the root to a node that the tree reaches. */
  int[] pathTo(int target) {
    int hops = 0;
    for (int node = target; node != root; node = nearEnds[parentArcs[node]]) {
      hops++;
    }
    int[] path = new int[hops];
    for (int node = target; node != root; node = nearEnds[parentArcs[node]]) {
      path[--hops] = graph.resource(parentArcs[node]);
    }
    return path;
  }
}
