package wattpath.sim.sweep;

import java.io.Serializable;
import java.util.Map;

/** The commands that a plan may call. It is serializable so that it can travel to a cluster. */
public interface Solver extends Serializable {
  /** What a flag takes. */
  enum Takes {
    NOTHING,
    VALUE,
    /** A file, or a value in place of one. */
    FILE
  }

  /** Returns the flags of a command that a plan may set, by name, without the dashes. */
  Map<String, Takes> flags(String command);

  /**
   * Parses one flag, such as {@code --alpha=2}.
   *
   * @throws IllegalArgumentException if the command would not accept it
   */
  void check(String command, String flag);

  /** Runs a command line, from the command's name on. A failure is an outcome too. */
  Outcome solve(String... arguments);
}
