package wattpath.network;

/** How the two directions of a link draw power. */
public enum Duplex {
  /** Each direction has its own load, curve and capacity. */
  FULL,
  /** The two loads are added, and the sum meets one curve and the smaller capacity. */
  SHARED
}
