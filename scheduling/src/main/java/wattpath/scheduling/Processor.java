package wattpath.scheduling;

/** A processor that draws {@code coefficient * speed^alpha}, and nothing while idle. */
public record Processor(String id, double alpha, double coefficient) {
  /** Rejects a power curve that is not convex and increasing. */
  public Processor {
    if (id.isEmpty()) {
      throw new IllegalArgumentException("a processor needs an id");
    }
    if (!(alpha >= 1 && Double.isFinite(alpha))) {
      throw new IllegalArgumentException(
          "processor " + id + ": alpha must be a finite number of at least 1, not " + alpha);
    }
    if (!(coefficient > 0 && Double.isFinite(coefficient))) {
      throw new IllegalArgumentException(
          "processor " + id + ": coefficient must be a finite number above 0, not " + coefficient);
    }
  }

  /** Returns the power drawn at a speed. */
  public double power(double speed) {
    return coefficient * Math.pow(speed, alpha);
  }

  /** Returns the energy of doing some work at one speed in the given time. */
  public double energy(double work, double time) {
    return work > 0 ? time * power(work / time) : 0;
  }
}
