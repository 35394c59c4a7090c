package wattpath.scheduling;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job: either a choice among processors, or a job shop's chain of operations.
 *
 * @param tasks for a chain, its operations in order; otherwise one task for each processor that can
 *     run the job, any one of which is the whole job; these are put in the processors' order
 * @param chain whether all the tasks must be done, each after the one before
 */
public record Job(String id, List<Task> tasks, boolean chain) {
  /** Rejects a job with nowhere to run, no work or no time. */
  public Job {
    tasks =
        chain
            ? List.copyOf(tasks)
            : tasks.stream().sorted(Comparator.comparingInt(Task::processor)).toList();
    if (id.isEmpty()) {
      throw new IllegalArgumentException("a job needs an id");
    }
    if (tasks.isEmpty()) {
      throw new IllegalArgumentException(
          "job " + id + (chain ? " has no operations" : " has no processor to run on"));
    }
    for (int k = 0; k < tasks.size(); k++) {
      Task task = tasks.get(k);
      String fault = fault(task);
      if (fault != null) {
        throw new IllegalArgumentException(
            "job " + id + (chain ? ", operation " + k : "") + ": " + fault);
      }
      if (!chain && k > 0 && tasks.get(k - 1).processor() == task.processor()) {
        throw new IllegalArgumentException("job " + id + " names a processor twice");
      }
    }
  }

  /** Returns a job that any one of the tasks completes. */
  public static Job anyOf(String id, Task... tasks) {
    return new Job(id, List.of(tasks), false);
  }

  /** Returns a job whose operations run one after another. */
  public static Job chainOf(String id, Task... operations) {
    return new Job(id, List.of(operations), true);
  }

  /** Returns the number of operations: 1 unless the job is a chain. */
  public int operations() {
    return chain ? tasks.size() : 1;
  }

  /** Returns what an operation asks of a processor, or null if it cannot run there. */
  public @Nullable Task task(int operation, int processor) {
    if (operation < 0 || operation >= operations()) {
      return null;
    }
    for (Task task : chain ? tasks.subList(operation, operation + 1) : tasks) {
      if (task.processor() == processor) {
        return task;
      }
    }
    return null;
  }

  private static @Nullable String fault(Task task) {
    if (task.processor() < 0) {
      return "there is no processor " + task.processor();
    }
    if (!Double.isFinite(task.span())) {
      return "the release and the deadline must be finite numbers";
    }
    if (task.deadline() <= task.release()) {
      return "the deadline ("
          + task.deadline()
          + ") must be after the release ("
          + task.release()
          + ")";
    }
    if (!(task.work() > 0 && Double.isFinite(task.work()))) {
      return "work must be a finite number above 0, not " + task.work();
    }
    return null;
  }
}
