package wattpath.engine;

import java.util.random.RandomGenerator;

/**
 * A whole solution, and the moves that {@link Polish} may make on it.
 *
 * @param <S> a copy of the solution
 */
public interface Neighbourhood<S> {
  int items();

  /** Returns the present cost. It is asked for after batches of moves, so it may be recomputed. */
  double cost();

  /** Returns the effort spent so far, in any unit that follows the time and not the clock. */
  long work();

  /**
   * Gives an item its best option against the others, and returns true if that lowered the cost.
   */
  boolean improve(int item);

  /**
   * Tries a random move of one or several items, and keeps it unless it raises the cost by more
   * than {@code allowance}. Every call adds to {@link #work}.
   */
  void move(RandomGenerator random, double allowance);

  S snapshot();

  void restore(S snapshot);
}
