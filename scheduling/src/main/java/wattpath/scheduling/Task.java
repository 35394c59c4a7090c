package wattpath.scheduling;

/**
 * Work on one processor within one window of time.
 *
 * @param processor an index into {@link Instance#processors()}
 * @param work how long the task takes at speed 1
 */
public record Task(int processor, double release, double deadline, double work) {
  /** Returns the length of the window. */
  public double span() {
    return deadline - release;
  }
}
