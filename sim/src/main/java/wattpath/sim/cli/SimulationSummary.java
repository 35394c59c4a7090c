package wattpath.sim.cli;

import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import org.jspecify.annotations.Nullable;
import wattpath.network.RoutingProblem;
import wattpath.sim.result.Subject;
import wattpath.sim.series.SimulationResult;
import wattpath.sim.series.Step;

/** What {@code simulate} prints. It hears each step, and keeps only ranges. */
final class SimulationSummary {
  private final Subject subject;
  private final RoutingProblem network;
  private final DoubleSummaryStatistics power = new DoubleSummaryStatistics();
  private final IntSummaryStatistics asleep = new IntSummaryStatistics();
  private @Nullable Instant firstOverload;
  private int stepsWithOutage;
  private int mostCutOff;

  SimulationSummary(Subject subject, RoutingProblem network) {
    this.subject = subject;
    this.network = network;
  }

  void add(Step step) {
    power.accept(step.power());
    asleep.accept(step.linksAsleep());
    if (step.overloaded() && firstOverload == null) {
      firstOverload = step.time();
    }
    stepsWithOutage += step.outage().links().size() + step.outage().nodes().size() > 0 ? 1 : 0;
    mostCutOff = Math.max(mostCutOff, step.outage().cutOff().size());
  }

  Summary of(SimulationResult totals, double seconds) {
    Summary summary =
        new Summary(
            subject.title()
                + ": "
                + String.join(
                    ", ",
                    Numbers.count(network.topology().nodes().size(), "node"),
                    Numbers.count(network.topology().links().size(), "link"),
                    Numbers.count(totals.steps(), "step") + " over " + span(totals.seconds())));
    energy(summary, totals);
    summary.block();
    account(summary, "Carbon", totals.carbon(), 1000, "kg");
    account(summary, "Cost", totals.cost(), 1, null);
    operation(summary.block(), totals);
    return summary.block().row("Simulated and checked in " + Numbers.seconds(seconds));
  }

  private void energy(Summary summary, SimulationResult totals) {
    String unit = subject.powerUnit() == null ? null : "kWh";
    double scale = unit == null ? 1 : SimulationResult.JOULES_PER_KWH;
    double energy = totals.energy() / scale;
    double baseline = totals.baselineEnergy() / scale;
    double chassis = totals.chassisEnergy() / scale;
    summary.proof("Energy", energy, totals.lowerBound() / scale, unit);
    if (chassis > 0) {
      summary.row(
          "Chassis",
          Numbers.number(chassis, unit),
          "whatever the routing; " + Numbers.number(energy + chassis, unit) + " in all");
    }
    String share = Numbers.saving(energy, baseline);
    summary.block().row("Shortest path", Numbers.number(baseline, unit));
    summary.row(
        "Saved",
        Numbers.number(baseline - energy, unit),
        chassis > 0
            ? share + "; with chassis, " + Numbers.saving(energy + chassis, baseline + chassis)
            : share);
  }

  private static void account(
      Summary summary,
      String label,
      SimulationResult.@Nullable Account account,
      double scale,
      @Nullable String unit) {
    if (account != null) {
      summary.row(
          label,
          Numbers.number((account.links() + account.chassis()) / scale, unit),
          (account.chassis() != 0 ? "with chassis; " : "")
              + Numbers.number((account.baseline() - account.links()) / scale, unit)
              + " saved");
    }
  }

  private void operation(Summary summary, SimulationResult totals) {
    summary.row(
        "Mean power",
        Numbers.number(totals.energy() / totals.seconds(), subject.powerUnit()),
        "from " + Numbers.number(power.getMin()) + " to " + Numbers.number(power.getMax()));
    Double peak = totals.peakUtilization();
    if (peak != null) {
      summary.row("Peak utilization", Numbers.percent(peak));
    }
    if (network.constraints().sleep()) {
      summary.row(
          "Links asleep",
          asleep.getMin() == asleep.getMax()
              ? Numbers.number(asleep.getMin())
              : asleep.getMin() + " to " + asleep.getMax(),
          Numbers.count(totals.flaps(), "flap"));
    }
    summary.row("Demands rerouted", Numbers.number((double) totals.rerouted()), "over all steps");
    if (firstOverload != null) {
      summary.row(
          "Steps that do not fit",
          Numbers.number(totals.overloadedSteps()),
          "at the lowest utilization found; the first at " + firstOverload);
    }
    if (stepsWithOutage > 0) {
      summary.row(
          "Steps with failures",
          Numbers.number(stepsWithOutage),
          mostCutOff == 0
              ? "no demand cut off"
              : "up to " + Numbers.count(mostCutOff, "demand") + " cut off");
    }
    if (!totals.gaps().isEmpty()) {
      double missing = totals.gaps().stream().mapToDouble(SimulationResult.Gap::seconds).sum();
      summary.row("Gaps", Numbers.number(totals.gaps().size()), span(missing) + " left out");
    }
  }

  private static String span(double seconds) {
    if (seconds < 120) {
      return Numbers.number(seconds, "s");
    }
    return seconds < 3600
        ? Numbers.number(Math.round(seconds / 6) / 10.0, "min")
        : Numbers.number(Math.round(seconds / 36) / 100.0, "h");
  }
}
