package wattpath.scheduling;

import java.util.Arrays;

/**
 * A maximum-weight matching of jobs to processors, whose edges are tasks.
 *
 * <p>This is the Hungarian method with shortest augmenting paths. It takes O(m e) time for m
 * processors and e edges, whatever the number of jobs without an edge. The migratory solver calls
 * it millions of times on tiny graphs, so it keeps its buffers, and serves one thread.
 */
final class Matching {
  static final int NONE = -1;

  private final TaskTable tasks;

  // By task: the edges, in one linked list for each processor.
  private final double[] weight;
  private final int[] next;

  // By processor.
  private final int[] head;
  private final int[] atProcessor;
  private final double[] processorDual;
  private final double[] distance;
  private final int[] via;
  private final boolean[] scanned;

  // By job.
  private final int[] ofJob;
  private final double[] jobDual;

  Matching(TaskTable tasks) {
    this.tasks = tasks;
    weight = new double[tasks.size()];
    next = new int[tasks.size()];
    int processors = tasks.processors();
    head = empty(processors);
    atProcessor = empty(processors);
    processorDual = new double[processors];
    distance = new double[processors];
    via = new int[processors];
    scanned = new boolean[processors];
    ofJob = empty(tasks.jobs());
    jobDual = new double[tasks.jobs()];
  }

  void clear() {
    for (int task : atProcessor) {
      if (task != NONE) {
        ofJob[tasks.job(task)] = NONE;
        jobDual[tasks.job(task)] = 0;
      }
    }
    Arrays.fill(head, NONE);
    Arrays.fill(atProcessor, NONE);
  }

  /** Adds an edge of finite weight, unless that is too low for it ever to be chosen. */
  void add(int task, double taskWeight) {
    if (taskWeight > 0) {
      int processor = tasks.processor(task);
      weight[task] = taskWeight;
      next[task] = head[processor];
      head[processor] = task;
    }
  }

  /** Finds the matching, and returns its weight. */
  double solve() {
    for (int processor = 0; processor < head.length; processor++) {
      if (head[processor] != NONE) {
        augmentFrom(processor);
      }
    }
    double total = 0;
    for (int task : atProcessor) {
      total += task == NONE ? 0 : weight[task];
    }
    return total;
  }

  /** Returns the task that a processor is matched by, or {@link #NONE}. */
  int atProcessor(int processor) {
    return atProcessor[processor];
  }

  /** Returns the task that a job is matched by, or {@link #NONE}. */
  int ofJob(int job) {
    return ofJob[job];
  }

  /** Runs Dijkstra over the processors up to the root. A path ends at a free job, or in idling. */
  private void augmentFrom(int root) {
    Arrays.fill(distance, 0, root, Double.POSITIVE_INFINITY);
    Arrays.fill(scanned, 0, root, false);
    distance[root] = 0;
    processorDual[root] = 0;
    double shortest = Double.POSITIVE_INFINITY;
    int last = root;
    int lastTask = NONE;
    for (int from = root; from != NONE; from = nearest(root, shortest)) {
      scanned[from] = true;
      double base = distance[from] + processorDual[from];
      if (base < shortest) {
        shortest = base;
        last = from;
        lastTask = NONE;
      }
      for (int task = head[from]; task != NONE; task = next[task]) {
        int job = tasks.job(task);
        double reached = base + jobDual[job] - weight[task];
        if (reached >= shortest) {
          continue;
        }
        if (ofJob[job] == NONE) {
          shortest = reached;
          last = from;
          lastTask = task;
        } else {
          reach(tasks.processor(ofJob[job]), reached, task);
        }
      }
    }
    updateDuals(root, shortest);
    flip(root, last, lastTask);
  }

  private void reach(int processor, double reached, int task) {
    if (!scanned[processor] && reached < distance[processor]) {
      distance[processor] = reached;
      via[processor] = task;
    }
  }

  private int nearest(int root, double limit) {
    int nearest = NONE;
    double least = limit;
    for (int processor = 0; processor < root; processor++) {
      if (!scanned[processor] && distance[processor] < least) {
        least = distance[processor];
        nearest = processor;
      }
    }
    return nearest;
  }

  private void updateDuals(int root, double shortest) {
    processorDual[root] = -shortest;
    for (int processor = 0; processor < root; processor++) {
      if (scanned[processor]) {
        processorDual[processor] -= shortest - distance[processor];
        jobDual[tasks.job(atProcessor[processor])] += shortest - distance[processor];
      }
    }
  }

  private void flip(int root, int last, int lastTask) {
    int processor = last;
    int task = lastTask;
    while (true) {
      atProcessor[processor] = task;
      if (task != NONE) {
        ofJob[tasks.job(task)] = task;
      }
      if (processor == root) {
        return;
      }
      task = via[processor];
      processor = tasks.processor(task);
    }
  }

  private static int[] empty(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }
}
