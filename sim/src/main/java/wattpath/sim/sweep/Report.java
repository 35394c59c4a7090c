package wattpath.sim.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import wattpath.engine.output.CsvOutput;
import wattpath.viz.Sweep;

/** The tables and the page of a finished sweep. */
public final class Report {
  /** The table of runs. */
  public static final String RUNS = "runs.csv";

  /** The table of {@link Line}s. */
  public static final String SUMMARY = "summary.csv";

  private final Plan plan;
  private final List<Row> rows;

  /**
   * The runs of one group that succeeded at one exponent. A figure that none of them has is NaN.
   *
   * @param guarantee the paper's ratio, if it applies to every one of them
   * @param meanRatio the mean over runs of {@link Measure#ROUNDING_RATIO}
   * @param worstRatio its maximum
   * @param gap the mean over runs, as is the saving
   */
  public record Line(
      String group,
      double alpha,
      int runs,
      double guarantee,
      double meanRatio,
      double worstRatio,
      double gap,
      double saving) {}

  /** Takes rows in the order of their runs. */
  public Report(Plan plan, Collection<Row> rows) {
    this.plan = plan;
    this.rows = List.copyOf(rows);
  }

  public List<Row> failures() {
    return rows.stream().filter(row -> !row.outcome().succeeded()).toList();
  }

  /** Sums up the runs by group, in the plan's order, and by exponent. */
  public List<Line> lines() {
    Map<String, Map<Double, List<Outcome>>> groups = new LinkedHashMap<>();
    for (Row row : successes()) {
      groups
          .computeIfAbsent(plan.run(row.run()).group(), group -> new TreeMap<>())
          .computeIfAbsent(row.outcome().get(Measure.MAX_ALPHA), alpha -> new ArrayList<>())
          .add(row.outcome());
    }
    List<Line> lines = new ArrayList<>();
    groups.forEach(
        (group, byAlpha) -> byAlpha.forEach((alpha, runs) -> lines.add(line(group, alpha, runs))));
    return lines;
  }

  /** Writes {@link #RUNS} and {@link #SUMMARY}. */
  public void writeTables(Path directory) {
    RowTable table = new RowTable(plan);
    CsvOutput.write(
        directory.resolve(RUNS), table.header(), csv -> rows.forEach(row -> table.write(row, csv)));
    CsvOutput.write(
        directory.resolve(SUMMARY),
        List.of(
            "group",
            "maxAlpha",
            "runs",
            "guarantee",
            "meanRoundingRatio",
            "worstRoundingRatio",
            "meanGap",
            "meanSaving"),
        csv -> {
          for (Line line : lines()) {
            csv.text(line.group()).number(line.alpha()).number(line.runs());
            csv.number(line.guarantee()).number(line.meanRatio()).number(line.worstRatio());
            csv.number(line.gap()).number(line.saving()).endRow();
          }
        });
  }

  /** Writes the page of saving and gap by exponent and by size. */
  public void writeHtml(String title, OutputStream out) throws IOException {
    List<Sweep.Run> runs = new ArrayList<>();
    for (Row row : successes()) {
      Outcome outcome = row.outcome();
      runs.add(
          new Sweep.Run(
              plan.run(row.run()).group(),
              outcome.get(Measure.MAX_ALPHA),
              (int) outcome.get(Measure.SIZE),
              outcome.get(Measure.SAVING),
              outcome.get(Measure.GAP)));
    }
    new Sweep(runs, rows.size() - runs.size()).writeHtml(title, out);
  }

  private List<Row> successes() {
    return rows.stream().filter(row -> row.outcome().succeeded()).toList();
  }

  private static Line line(String group, double alpha, List<Outcome> runs) {
    boolean guaranteed = values(runs, Measure.GUARANTEE).count() == runs.size();
    return new Line(
        group,
        alpha,
        runs.size(),
        guaranteed ? values(runs, Measure.GUARANTEE).max().orElseThrow() : Double.NaN,
        values(runs, Measure.ROUNDING_RATIO).average().orElse(Double.NaN),
        values(runs, Measure.ROUNDING_RATIO).max().orElse(Double.NaN),
        values(runs, Measure.GAP).average().orElse(Double.NaN),
        values(runs, Measure.SAVING).average().orElse(Double.NaN));
  }

  private static DoubleStream values(List<Outcome> runs, Measure measure) {
    return runs.stream().mapToDouble(run -> run.get(measure)).filter(Double::isFinite);
  }
}
