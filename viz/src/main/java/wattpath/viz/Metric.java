package wattpath.viz;

/** What the colour of a link shows. */
public enum Metric {
  /** The power of the whole link. */
  POWER,
  /** The ratio of load to capacity, in each direction. */
  UTILIZATION
}
