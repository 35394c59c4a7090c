package wattpath.network;

import org.jspecify.annotations.Nullable;

/**
 * A router or a site.
 *
 * @param name unique within its topology
 * @param position where it stands, or null if unknown
 */
public record Node(String name, @Nullable Position position) {
  /**
   * A place on the globe or on a plane.
   *
   * @param geographic true if {@code x} is a longitude and {@code y} a latitude, in degrees
   */
  public record Position(double x, double y, boolean geographic) {}

  /** Makes a node with no position. */
  public Node(String name) {
    this(name, null);
  }
}
