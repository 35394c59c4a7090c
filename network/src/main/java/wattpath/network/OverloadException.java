package wattpath.network;

import wattpath.engine.InfeasibleException;

/** The traffic does not fit under the maximum utilization, or no way to fit it was found. */
public final class OverloadException extends InfeasibleException {
  private static final long serialVersionUID = 1L;

  private final transient RoutingResult leastOverloaded;

  OverloadException(String message, boolean proven, RoutingResult leastOverloaded) {
    super(message, proven);
    this.leastOverloaded = leastOverloaded;
  }

  /**
   * Returns the checked answer to the same problem with the limit raised to the lowest utilization
   * found.
   */
  public RoutingResult leastOverloaded() {
    return leastOverloaded;
  }
}
