package wattpath.sim.sweep;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Solves runs on a pool of threads. */
record LocalWorkers(int threads) implements Workers {
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands each future back.
  public void solve(Plan plan, List<Run> runs, Solver solver, Consumer<Row> rows)
      throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<Row> done = new ExecutorCompletionService<>(pool);
      for (Run run : runs) {
        done.submit(() -> run.solve(solver, plan::locate));
      }
      for (int left = runs.size(); left > 0; left--) {
        rows.accept(done.take().get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the sweep was interrupted");
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
