package wattpath.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns the times in the cells into pieces, by running the matchings of each cell in turn
 * (Birkhoff; Lawler and Labetoulle, JACM 25(4), 1978). A matching runs until one of its tasks is
 * done or a job or processor outside it has no time to spare, so a cell takes O(tasks + jobs +
 * processors) of them. Tasks that are running go on where they can.
 */
final class MigratoryTimetable {
  /** A task that does less than this share of its job is left out. */
  private static final double IDLE_SHARE = 1e-13;

  private final TaskTable tasks;
  private final MigratoryFace face;
  private final List<Stretch> stretches = new ArrayList<>();

  // By task: its last stretch, and what it costs the next matching to include it.
  private final int[] latest;
  private final double[] costs;

  private record Stretch(int task, double start, double end) {}

  private MigratoryTimetable(TaskTable tasks) {
    this.tasks = tasks;
    face = new MigratoryFace(tasks);
    latest = new int[tasks.size()];
    Arrays.fill(latest, -1);
    costs = new double[tasks.size()];
  }

  /** Returns the cells of a schedule. */
  static List<MigratoryCell> cells(MigratoryProblem problem, List<Piece> pieces) {
    Timeline timeline = problem.timeline;
    List<MigratoryCell> cells =
        IntStream.range(0, timeline.cells())
            .mapToObj(cell -> new MigratoryCell(timeline.length(cell)))
            .toList();
    for (Piece piece : pieces) {
      int task = problem.tasks.first(piece.job());
      while (problem.tasks.processor(task) != piece.processor()) {
        task++;
      }
      int found = timeline.cellAt(piece.start());
      for (int cell = found < 0 ? -found - 2 : found; timeline.start(cell) < piece.end(); cell++) {
        double start = Math.max(piece.start(), timeline.start(cell));
        cells.get(cell).add(task, Math.min(piece.end(), timeline.start(cell + 1)) - start);
      }
    }
    return cells;
  }

  /**
   * Empties the cells into a schedule, with the speeds that are best for its times as rounded.
   * Returns none if the clock is too coarse to give every job a piece.
   */
  static Optional<List<Piece>> pieces(
      MigratoryProblem problem, List<MigratoryCell> cells, MigratorySpeeds speeds) {
    MigratoryTimetable timetable = new MigratoryTimetable(problem.tasks);
    for (int cell = 0; cell < cells.size(); cell++) {
      timetable.run(
          cells.get(cell), problem.timeline.start(cell), problem.timeline.start(cell + 1));
    }
    return timetable.atBestSpeeds(speeds);
  }

  private void run(MigratoryCell cell, double start, double end) {
    double noise = MigratoryCell.NOISE * cell.length;
    double left = cell.length;
    double now = start;
    while (cell.size() > 0 && now < end) {
      for (int position = 0; position < cell.size(); position++) {
        int task = cell.task(position);
        costs[task] = runsUntil(task, now) ? -1 : -0.01;
      }
      face.cheapest(cell, left, costs);
      double duration = duration(cell, noise);
      left -= duration;
      // Even the shortest burst gets a tick of the clock, as it may carry much work.
      double until = left <= noise ? end : Math.min(end, Math.max(end - left, Math.nextUp(now)));
      for (int processor = 0; processor < tasks.processors(); processor++) {
        int task = face.matching.atProcessor(processor);
        if (task != Matching.NONE) {
          cell.add(task, -duration);
          append(task, now, until);
        }
      }
      now = until;
    }
  }

  private double duration(MigratoryCell cell, double noise) {
    double duration = cell.length;
    for (int position = 0; position < cell.size(); position++) {
      int task = cell.task(position);
      int running = face.matching.atProcessor(tasks.processor(task));
      if (running == task) {
        duration = Math.min(duration, cell.time(position));
      } else if (running == Matching.NONE) {
        duration = Math.min(duration, Math.max(noise, face.processorSlack(tasks.processor(task))));
      }
      if (face.matching.ofJob(tasks.job(task)) == Matching.NONE) {
        duration = Math.min(duration, Math.max(noise, face.jobSlack(tasks.job(task))));
      }
    }
    return duration;
  }

  private boolean runsUntil(int task, double time) {
    return latest[task] >= 0 && stretches.get(latest[task]).end() == time;
  }

  private void append(int task, double start, double end) {
    if (runsUntil(task, start)) {
      stretches.set(latest[task], new Stretch(task, stretches.get(latest[task]).start(), end));
    } else {
      latest[task] = stretches.size();
      stretches.add(new Stretch(task, start, end));
    }
  }

  private Optional<List<Piece>> atBestSpeeds(MigratorySpeeds speeds) {
    Arrays.fill(speeds.times, 0);
    stretches.forEach(stretch -> speeds.times[stretch.task()] += stretch.end() - stretch.start());
    if (!IntStream.range(0, tasks.jobs()).allMatch(speeds::solve)) {
      return Optional.empty();
    }
    List<Piece> pieces = new ArrayList<>();
    for (Stretch stretch : stretches) {
      int task = stretch.task();
      double rate = speeds.rate(task);
      if (rate * speeds.times[task] > IDLE_SHARE) {
        double speed = rate * tasks.get(task).work();
        pieces.add(
            new Piece(
                tasks.job(task), 0, tasks.processor(task), stretch.start(), stretch.end(), speed));
      }
    }
    return Optional.of(Timetable.fitSpeeds(tasks.instance, pieces));
  }
}
