package wattpath.sim.sweep;

import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** Where runs are solved. */
public interface Workers {
  /** Returns the workers that the jar registers as a service, else threads of this process. */
  static Workers find(int threads) {
    return ServiceLoader.load(Workers.class, Workers.class.getClassLoader())
        .findFirst()
        .orElseGet(() -> new LocalWorkers(threads));
  }

  /** Solves some runs of a plan, and hands over each row soon after it is done, on any thread. */
  void solve(Plan plan, List<Run> runs, Solver solver, Consumer<Row> rows) throws IOException;
}
