package wattpath.sim.sweep;

/** The measured columns of a row, in order. A run fills those that apply to it. */
public enum Measure {
  SIZE,
  LINK_COUNT,
  DEMAND_COUNT,
  PROCESSOR_COUNT,
  MAX_ALPHA,
  COST,
  LOWER_BOUND,
  GAP,
  BASELINE,
  SAVING,
  ECMP,
  GREEDY,
  RELAXATION_VALUE,
  ROUNDING_MEAN,
  ROUNDING_BEST,
  ROUNDING_RATIO,
  GUARANTEE,
  PEAK_UTILIZATION,
  LINKS_ASLEEP,
  SECONDS
}
