package wattpath.scheduling;

/**
 * A stretch of time in which one processor runs one job at one speed.
 *
 * @param job an index into {@link Instance#jobs()}
 * @param operation the place in the job's chain, from 0; always 0 for other jobs
 * @param processor an index into {@link Instance#processors()}
 */
public record Piece(int job, int operation, int processor, double start, double end, double speed) {
  public double duration() {
    return end - start;
  }
}
