package wattpath.scheduling;

import java.util.List;
import wattpath.engine.RelaxationReport;
import wattpath.engine.RoundingReport;
import wattpath.engine.StageSeconds;

/**
 * A checked schedule, the proof of its quality, and the stages that led to it.
 *
 * @param pieces ordered by processor, then by time
 * @param lowerBound no schedule that keeps the variant's rules takes less energy
 * @param relaxation its bounds hold for the problem posed; for the non-preemptive and job-shop
 *     variants its value is that of a restricted problem, so the two need not meet
 * @param rounding has no trials where nothing needed rounding
 */
public record ScheduleResult(
    Instance instance,
    Variant variant,
    List<Piece> pieces,
    double energy,
    double lowerBound,
    RelaxationReport relaxation,
    RoundingReport rounding,
    ScheduleBaselines baselines,
    List<String> warnings,
    StageSeconds seconds) {
  public ScheduleResult {
    pieces = List.copyOf(pieces);
    warnings = List.copyOf(warnings);
  }

  /** Returns {@code energy / lowerBound - 1}. */
  public double gap() {
    return energy <= lowerBound ? 0 : energy / lowerBound - 1;
  }

  /** Returns true if the bound meets the energy, to within floating-point error. */
  public boolean optimal() {
    return gap() <= 1e-9;
  }
}
