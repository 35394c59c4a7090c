package wattpath.scheduling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;

/** Turns choices of processor and window into pieces, with care for rounding in the times. */
final class Timetable {
  /** An end that is this near to an event, as a share of the duration, is moved onto it. */
  private static final double SNAP = 1e-10;

  private Timetable() {}

  /** An operation that waits for its processor. */
  private static final class Run {
    final int job;
    final int operation;
    final Task task;
    double speed;
    double remaining;

    Run(int job, int operation, Task task) {
      this.job = job;
      this.operation = operation;
      this.task = task;
    }
  }

  /**
   * Runs each processor at its {@link Yds} speeds, earliest deadline first.
   *
   * @param chosen for each job, the processor and window of each of its operations
   */
  static List<Piece> preemptive(Instance instance, List<List<Task>> chosen) {
    List<List<Run>> queues = new ArrayList<>();
    instance.processors().forEach(processor -> queues.add(new ArrayList<>()));
    for (int job = 0; job < chosen.size(); job++) {
      for (int k = 0; k < chosen.get(job).size(); k++) {
        Task task = chosen.get(job).get(k);
        queues.get(task.processor()).add(new Run(job, k, task));
      }
    }
    List<Piece> pieces = new ArrayList<>();
    for (List<Run> runs : queues) {
      runs.sort(Comparator.comparingDouble(run -> run.task.release()));
      Yds yds = Yds.of(runs.stream().map(run -> run.task).toList());
      for (int k = 0; k < runs.size(); k++) {
        Run run = runs.get(k);
        run.speed = yds.speed(k);
        run.remaining = run.task.work() / run.speed;
      }
      earliestDeadlineFirst(runs, pieces);
    }
    return fitSpeeds(instance, pieces);
  }

  private static void earliestDeadlineFirst(List<Run> runs, List<Piece> pieces) {
    // Among equal deadlines the short go first, so that rounding only ever cuts into the long.
    PriorityQueue<Run> ready =
        new PriorityQueue<>(
            Comparator.<Run>comparingDouble(run -> run.task.deadline())
                .thenComparingDouble(run -> run.remaining)
                .thenComparingInt(run -> run.job));
    double now = Double.NEGATIVE_INFINITY;
    int next = 0;
    while (next < runs.size() || !ready.isEmpty()) {
      if (ready.isEmpty()) {
        now = Math.max(now, runs.get(next).task.release());
      }
      while (next < runs.size() && runs.get(next).task.release() <= now) {
        ready.add(runs.get(next++));
      }
      Run run = ready.remove();
      double event = next < runs.size() ? runs.get(next).task.release() : Double.POSITIVE_INFINITY;
      double end = finish(now, run.remaining, event, run.task.deadline());
      if (end > event) {
        end = event;
        run.remaining -= end - now;
        ready.add(run);
      }
      if (end > now) {
        append(
            pieces, new Piece(run.job, run.operation, run.task.processor(), now, end, run.speed));
        now = end;
      }
    }
  }

  private static void append(List<Piece> pieces, Piece piece) {
    double start = piece.start();
    if (!pieces.isEmpty()) {
      Piece before = pieces.get(pieces.size() - 1);
      if (before.job() == piece.job() && before.operation() == piece.operation()) {
        start = pieces.remove(pieces.size() - 1).start();
      }
    }
    pieces.add(
        new Piece(
            piece.job(), piece.operation(), piece.processor(), start, piece.end(), piece.speed()));
  }

  /**
   * Returns when a run ends: after its start, by its deadline, and exactly at the deadline or the
   * given event if only rounding keeps it from there.
   */
  static double finish(double start, double duration, double event, double deadline) {
    double end = Math.max(start + duration, Math.nextUp(start));
    double slack = SNAP * duration + 4 * Math.ulp(end);
    if (event > start && event < deadline && Math.abs(end - event) <= slack) {
      return event;
    }
    return end >= deadline - SNAP * duration ? deadline : end;
  }

  /** Scales the speeds of each operation so that its pieces do exactly its work. */
  static List<Piece> fitSpeeds(Instance instance, List<Piece> pieces) {
    double[][] done =
        instance.jobs().stream().map(job -> new double[job.operations()]).toArray(double[][]::new);
    for (Piece piece : pieces) {
      Task task = instance.jobs().get(piece.job()).task(piece.operation(), piece.processor());
      done[piece.job()][piece.operation()] +=
          piece.duration() * piece.speed() / Objects.requireNonNull(task).work();
    }
    List<Piece> fitted = new ArrayList<>(pieces.size());
    for (Piece p : pieces) {
      double share = done[p.job()][p.operation()];
      // Leave alone a speed that is right to the last few bits: jobs that share one still do.
      double speed = Math.abs(share - 1) < 1e-13 ? p.speed() : p.speed() / share;
      fitted.add(new Piece(p.job(), p.operation(), p.processor(), p.start(), p.end(), speed));
    }
    return fitted;
  }

  static double energy(Instance instance, List<Piece> pieces) {
    double energy = 0;
    for (Piece piece : pieces) {
      energy +=
          piece.duration() * instance.processors().get(piece.processor()).power(piece.speed());
    }
    return energy;
  }
}
