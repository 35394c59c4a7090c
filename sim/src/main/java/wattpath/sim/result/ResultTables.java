package wattpath.sim.result;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import wattpath.engine.RelaxationReport;
import wattpath.engine.output.CsvOutput;
import wattpath.network.Baselines;
import wattpath.network.Duplex;
import wattpath.network.Flow;
import wattpath.network.FractionalRouting;
import wattpath.network.Link;
import wattpath.network.LinkLoad;
import wattpath.network.Route;
import wattpath.network.RoutingProblem;
import wattpath.network.RoutingResult;
import wattpath.network.Topology;
import wattpath.scheduling.Piece;
import wattpath.scheduling.Processor;
import wattpath.scheduling.ScheduleBaselines;
import wattpath.scheduling.ScheduleResult;
import wattpath.sim.series.FailureReport;

/** Writes results as directories of CSV tables. {@link StepTable} writes simulations. */
public final class ResultTables {
  /** Every file that a directory of tables may receive. */
  public static final List<String> NAMES =
      List.of("summary.csv", "links.csv", "routes.csv", "pieces.csv", "steps.csv", "failures.csv");

  private ResultTables() {}

  /** Writes {@code summary.csv}, {@code links.csv} and {@code routes.csv}. */
  public static void writeRouting(Path directory, Subject subject, RoutingResult result) {
    Baselines baselines = result.baselines();
    summary(
        directory,
        subject,
        "power,lowerBound,gap,shortestPath,ecmp,greedy,chassisPower",
        csv ->
            csv.number(result.power())
                .number(result.lowerBound())
                .number(result.gap())
                .number(baselines.shortestPath().power())
                .number(baselines.ecmp().power())
                .number(baselines.greedy().power())
                .number(subject.chassisPower()));
    links(directory, result.routing().flow(), result.problem().duplex());
    CsvOutput.write(
        directory.resolve("routes.csv"),
        header("source,target,volume,hops,nodes,links"),
        csv -> result.routing().routes().forEach(route -> route(csv, route).endRow()));
  }

  /** Writes the tables of a routing, with a row for each path of a demand that splits. */
  public static void writeRelaxation(
      Path directory, Subject subject, RoutingProblem problem, FractionalRouting relaxed) {
    RelaxationReport report = relaxed.report();
    summary(
        directory,
        subject,
        "value,lowerBound",
        csv -> csv.number(report.value()).number(report.bound()));
    links(directory, relaxed.flow(), problem.duplex());
    CsvOutput.write(
        directory.resolve("routes.csv"),
        header("source,target,volume,hops,nodes,links,probability"),
        csv -> {
          for (List<FractionalRouting.Candidate> candidates : relaxed.candidates()) {
            candidates.forEach(c -> route(csv, c.route()).number(c.probability()).endRow());
          }
        });
  }

  /** Writes {@code summary.csv} and {@code pieces.csv}. */
  public static void writeSchedule(Path directory, Subject subject, ScheduleResult result) {
    ScheduleBaselines baselines = result.baselines();
    summary(
        directory,
        subject,
        "variant,energy,lowerBound,gap,greedy,averageRate,constantSpeed",
        csv ->
            csv.text(result.variant().toString())
                .number(result.energy())
                .number(result.lowerBound())
                .number(result.gap())
                .number(baselines.greedy())
                .optionalNumber(baselines.averageRate())
                .number(baselines.constantSpeed()));
    CsvOutput.write(
        directory.resolve("pieces.csv"),
        header("job,operation,processor,start,end,speed,energy"),
        csv -> {
          for (Piece piece : result.pieces()) {
            Processor processor = result.instance().processors().get(piece.processor());
            csv.text(result.instance().jobs().get(piece.job()).id())
                .number(piece.operation())
                .text(processor.id())
                .number(piece.start())
                .number(piece.end())
                .number(piece.speed())
                .number(processor.power(piece.speed()) * piece.duration())
                .endRow();
          }
        });
  }

  /** Writes {@code summary.csv} and {@code failures.csv}. */
  public static void writeFailures(
      Path directory, Subject subject, RoutingProblem problem, FailureReport report) {
    summary(
        directory,
        subject,
        "power,maxUtilization",
        csv -> csv.number(report.power()).optionalNumber(report.maxUtilization()));
    Topology topology = problem.topology();
    CsvOutput.write(
        directory.resolve("failures.csv"),
        header(
            "link,source,target,power,lowerBound,maxUtilization,overloaded,rerouted,woken,cutOff"),
        csv -> {
          for (FailureReport.Failure failure : report.failures()) {
            ends(csv, topology.links().get(topology.linkIndex(failure.link())))
                .number(failure.power())
                .number(failure.lowerBound())
                .optionalNumber(failure.maxUtilization())
                .bool(failure.overloaded())
                .number(failure.rerouted())
                .number(failure.woken())
                .number(failure.cutOff().size())
                .endRow();
          }
        });
  }

  /** Writes one row, so that the summaries of many runs stack into one table. */
  static void summary(Path directory, Subject subject, String columns, Consumer<CsvOutput> cells) {
    CsvOutput.write(
        directory.resolve("summary.csv"),
        header("title," + columns + ",powerUnit,trafficUnit"),
        csv -> {
          cells.accept(csv.text(subject.title()));
          csv.text(subject.powerUnit()).text(subject.trafficUnit()).endRow();
        });
  }

  static List<String> header(String columns) {
    return List.of(columns.split(",", -1));
  }

  /** Joins names with bars. A bar or a backslash within a name takes a backslash before it. */
  static String joined(List<String> names) {
    return names.stream()
        .map(name -> name.replace("\\", "\\\\").replace("|", "\\|"))
        .collect(Collectors.joining("|"));
  }

  private static void links(Path directory, Flow flow, Duplex duplex) {
    CsvOutput.write(
        directory.resolve("links.csv"),
        header("id,source,target,load,reverseLoad,power,asleep,utilization"),
        csv -> {
          for (LinkLoad entry : flow.links()) {
            ends(csv, entry.link())
                .number(entry.load())
                .number(entry.reverseLoad())
                .number(entry.power())
                .bool(entry.asleep())
                .number(entry.utilization(duplex).orElse(Double.NaN))
                .endRow();
          }
        });
  }

  private static CsvOutput ends(CsvOutput csv, Link link) {
    return csv.text(link.id()).text(link.source()).text(link.target());
  }

  private static CsvOutput route(CsvOutput csv, Route route) {
    return csv.text(route.demand().source())
        .text(route.demand().target())
        .number(route.demand().volume())
        .number(route.links().size())
        .text(joined(route.nodes()))
        .text(joined(route.links()));
  }
}
