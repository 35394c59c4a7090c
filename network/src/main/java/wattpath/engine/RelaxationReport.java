package wattpath.engine;

import java.util.List;

/**
 * How the relaxation ended.
 *
 * @param value the cost of the fractional solution
 * @param bound the best Lagrangian bound found, valid however early the loop stopped
 * @param history the value and the best bound after each round of pricing
 */
public record RelaxationReport(double value, double bound, List<Iteration> history) {
  /** One round of pricing. */
  public record Iteration(double value, double bound) {}

  public RelaxationReport {
    history = List.copyOf(history);
  }

  /** Returns {@code (value - bound) / value}, or 0 where nothing costs anything. */
  public double gap() {
    return value > 0 ? (value - bound) / value : 0;
  }
}
