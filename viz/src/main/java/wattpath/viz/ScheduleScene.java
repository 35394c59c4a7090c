package wattpath.viz;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import wattpath.scheduling.Instance;
import wattpath.scheduling.Job;
import wattpath.scheduling.Piece;
import wattpath.scheduling.ScheduleBaselines;
import wattpath.scheduling.ScheduleResult;
import wattpath.scheduling.Task;

/**
 * A schedule as a Gantt chart.
 *
 * @param pieces ordered by processor, then by time
 * @param power the total, from each moment until the next; the last is zero
 */
record ScheduleScene(
    Headline headline,
    GanttRows chart,
    List<ColoredJob> jobs,
    List<Piece> pieces,
    List<Level> power,
    double start,
    double end,
    Quality quality)
    implements Scene {
  /**
   * A job and its look.
   *
   * @param color an index into the palette's series
   */
  record ColoredJob(Job job, int color) {}

  /** The power from some time on. */
  record Level(double time, double power) {}

  @Override
  public String page() {
    return "schedule";
  }

  @Override
  public Picture picture() {
    return new GanttPicture(this);
  }

  static ScheduleScene of(ScheduleResult result, Caption caption) {
    Instance instance = result.instance();
    List<Task> tasks = instance.jobs().stream().flatMap(job -> job.tasks().stream()).toList();
    ScheduleBaselines baselines = result.baselines();
    List<Quality.Rival> rivals = new ArrayList<>();
    rivals.add(new Quality.Rival("Constant speed", baselines.constantSpeed()));
    Double averageRate = baselines.averageRate();
    if (averageRate != null) {
      rivals.add(new Quality.Rival("Average rate", averageRate));
    }
    rivals.add(new Quality.Rival("Greedy", baselines.greedy()));
    return new ScheduleScene(
        headline(result, caption),
        GanttRows.of(instance.processors(), result.pieces()),
        color(instance.jobs(), result.pieces()),
        result.pieces(),
        power(instance, result.pieces()),
        tasks.stream().mapToDouble(Task::release).min().orElseThrow(),
        tasks.stream().mapToDouble(Task::deadline).max().orElseThrow(),
        new Quality(
            "Energy",
            result.energy(),
            result.lowerBound(),
            rivals,
            result.relaxation(),
            result.rounding()));
  }

  /** Gives each job the colour that its neighbours in time have least, then the least used. */
  private static List<ColoredJob> color(List<Job> jobs, List<Piece> pieces) {
    List<List<Integer>> touching = new ArrayList<>();
    jobs.forEach(job -> touching.add(new ArrayList<>()));
    for (int i = 1; i < pieces.size(); i++) {
      int first = Math.min(pieces.get(i - 1).job(), pieces.get(i).job());
      int second = Math.max(pieces.get(i - 1).job(), pieces.get(i).job());
      if (first != second && pieces.get(i - 1).processor() == pieces.get(i).processor()) {
        touching.get(second).add(first);
      }
    }
    int[] used = new int[Palette.STANDARD.series().size()];
    List<ColoredJob> colored = new ArrayList<>();
    for (Job job : jobs) {
      int[] clashes = new int[used.length];
      touching.get(colored.size()).forEach(other -> clashes[colored.get(other).color()]++);
      int color =
          IntStream.range(0, used.length)
              .boxed()
              .min(
                  Comparator.comparingInt((Integer c) -> clashes[c]).thenComparingInt(c -> used[c]))
              .orElseThrow();
      used[color]++;
      colored.add(new ColoredJob(job, color));
    }
    return colored;
  }

  private static List<Level> power(Instance instance, List<Piece> pieces) {
    TreeMap<Double, Double> changes = new TreeMap<>();
    for (Piece piece : pieces) {
      double power = instance.processors().get(piece.processor()).power(piece.speed());
      changes.merge(piece.start(), power, Double::sum);
      changes.merge(piece.end(), -power, Double::sum);
    }
    List<Level> levels = new ArrayList<>();
    double total = 0;
    for (Map.Entry<Double, Double> change : changes.entrySet()) {
      total += change.getValue();
      levels.add(new Level(change.getKey(), Math.max(0, total)));
    }
    return levels;
  }

  private static Headline headline(ScheduleResult result, Caption caption) {
    String subtitle =
        String.join(
            " · ",
            result.variant().toString(),
            Numbers.count(result.instance().jobs().size(), "job"),
            Numbers.count(result.instance().processors().size(), "processor"));
    List<Headline.Figure> figures =
        List.of(
            new Headline.Figure("Energy", Numbers.plain(result.energy()), "of all processors"),
            Headline.Figure.bound(Numbers.plain(result.lowerBound())),
            Headline.Figure.gap(result.gap(), result.optimal()),
            Headline.Figure.saving(result.energy(), result.baselines().greedy(), "greedy"));
    return new Headline(caption.title(), subtitle, figures, result.warnings());
  }
}
