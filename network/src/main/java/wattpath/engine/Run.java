package wattpath.engine;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The clock, the threads and the random numbers of one solve. */
public final class Run implements AutoCloseable {
  private final Settings settings;
  private final long started = System.nanoTime();
  private final double secondsAllowed;
  private final ExecutorService helpers;
  private final boolean ownsHelpers;

  /** One step of a parallel loop. No two calls at the same time get the same {@code worker}. */
  @FunctionalInterface
  public interface Task {
    void run(int index, int worker);
  }

  /** Starts the clock. */
  public Run(Settings settings) {
    this(settings, seconds(settings.timeLimit()), newHelpers(settings), true);
  }

  private Run(
      Settings settings, double secondsAllowed, ExecutorService helpers, boolean ownsHelpers) {
    this.settings = settings;
    this.secondsAllowed = secondsAllowed;
    this.helpers = helpers;
    this.ownsHelpers = ownsHelpers;
  }

  /**
   * Returns a run on the same threads, with other settings and a share of the time that is left.
   */
  public Run part(Settings partSettings, double shareOfTime) {
    return new Run(partSettings, secondsLeft() * shareOfTime, helpers, false);
  }

  public Settings settings() {
    return settings;
  }

  /** Returns the wall-clock seconds since this run began. */
  public double seconds() {
    return (System.nanoTime() - started) * 1e-9;
  }

  private static double seconds(@Nullable Duration limit) {
    return limit == null ? Double.POSITIVE_INFINITY : limit.getSeconds() + limit.getNano() * 1e-9;
  }

  /** Returns the seconds until the time limit; infinite if there is none. */
  public double secondsLeft() {
    return secondsAllowed - seconds();
  }

  /** Returns true once the time limit has passed. */
  public boolean expired() {
    return secondsAllowed != Double.POSITIVE_INFINITY && seconds() >= secondsAllowed;
  }

  /** Returns a warning if the time ran out, or a relaxation ended outside the gap asked for. */
  public Optional<String> shortfall(RelaxationReport relaxation) {
    if (!expired() && relaxation.gap() <= settings.gap()) {
      return Optional.empty();
    }
    String cause = expired() ? "the time limit ended the search" : "the relaxation stopped early";
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s, at a relaxation gap of %.2g; the bound still holds",
            cause,
            relaxation.gap()));
  }

  /** Returns a generator that depends only on the seed, the purpose and the index. */
  public RandomGenerator random(String purpose, int index) {
    long base = new SplittableRandom(settings.seed()).nextLong();
    return new SplittableRandom(base ^ ((long) purpose.hashCode() << 32 | index)).split();
  }

  public void report(String stage, double fraction) {
    settings.progress().update(stage, Math.max(0, Math.min(1, fraction)));
  }

  /**
   * Runs a task for each index below {@code count}, in any order, and waits for all of them.
   * Workers are numbered from 0 to below the thread count, and worker 0 is the calling thread.
   */
  public void forEach(int count, Task task) {
    AtomicInteger next = new AtomicInteger();
    CountDownLatch pending = new CountDownLatch(count);
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    IntConsumer drain =
        worker -> {
          for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            try {
              if (failure.get() == null) {
                task.run(index, worker);
              }
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            } finally {
              pending.countDown();
            }
          }
        };
    for (int worker = 1; worker < Math.min(count, settings.threads()); worker++) {
      int number = worker;
      helpers.execute(() -> drain.accept(number));
    }
    drain.accept(0);
    await(pending);
    rethrow(failure.get());
  }

  /**
   * Starts work on another of the run's threads, which parallel loops then do without. The supplier
   * waits for the result, or computes it if no thread has begun to.
   */
  public <T> Supplier<T> aside(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    if (settings.threads() > 1) {
      helpers.execute(task);
    }
    return () -> {
      task.run();
      try {
        return task.get();
      } catch (ExecutionException e) {
        rethrow(e.getCause());
        throw new IllegalStateException(e);
      } catch (InterruptedException e) {
        throw interrupted(e);
      }
    };
  }

  @Override
  public void close() {
    if (ownsHelpers) {
      helpers.shutdown();
    }
  }

  private static void await(CountDownLatch pending) {
    try {
      pending.await();
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private static IllegalStateException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new IllegalStateException("the solve was interrupted", cause);
  }

  private static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
  }

  /** Threads beyond the cores would only take turns. The calling thread is one of those allowed. */
  private static ExecutorService newHelpers(Settings settings) {
    int threads = Math.min(settings.threads(), Runtime.getRuntime().availableProcessors());
    return Executors.newFixedThreadPool(Math.max(1, threads - 1), Run::daemon);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "wattpath-worker");
    thread.setDaemon(true);
    return thread;
  }
}
