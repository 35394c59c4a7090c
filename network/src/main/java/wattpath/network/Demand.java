package wattpath.network;

/** Traffic that must take a single path from one node to another. */
public record Demand(String source, String target, double volume) {
  public Demand {
    Require.atLeast("volume", volume, 0);
  }

  /** Returns false for a demand that loads no link: one of volume 0, or from a node to itself. */
  public boolean needsPath() {
    return volume > 0 && !source.equals(target);
  }
}
