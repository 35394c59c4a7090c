package wattpath.engine;

/** Hears how far a solve has come. It is called often, and from the solving thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores every update. */
  Progress SILENT = (stage, fraction) -> {};

  /**
   * Reports progress.
   *
   * @param stage a short lower-case name, such as {@code relax}
   * @param fraction an estimate, from 0 to 1, of how much of that stage is done
   */
  void update(String stage, double fraction);
}
