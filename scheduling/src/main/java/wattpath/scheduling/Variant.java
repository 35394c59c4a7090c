package wattpath.scheduling;

import java.util.Arrays;
import java.util.Locale;

/** The rules that a schedule must keep. */
public enum Variant {
  /** A job may be interrupted, but stays on one processor. */
  NON_MIGRATORY,
  /** A job may be interrupted and move between processors, but never runs on two at once. */
  MIGRATORY,
  /** One processor runs each job from start to end without a break. */
  NON_PREEMPTIVE,
  /** Each job is a chain of operations on given processors; an operation may be interrupted. */
  JOB_SHOP;

  /** Returns the name used in files and on the command line, such as {@code job-shop}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Returns the variant with a name such as {@code job-shop}, in any letter case.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Variant named(String name) {
    for (Variant variant : values()) {
      if (variant.toString().equalsIgnoreCase(name)) {
        return variant;
      }
    }
    throw new IllegalArgumentException(
        "unknown variant " + name + "; choose one of " + Arrays.toString(values()));
  }

  /**
   * Rejects an instance to which this variant does not apply.
   *
   * @throws IllegalArgumentException naming the first job that does not fit
   */
  public void requireFits(Instance instance) {
    Job first = instance.jobs().get(0);
    for (Job job : instance.jobs()) {
      if (this != JOB_SHOP && job.operations() > 1) {
        throw misfit(job, "is a chain of operations", JOB_SHOP);
      }
      if ((this == JOB_SHOP || this == NON_PREEMPTIVE) && job.tasks().size() > job.operations()) {
        throw misfit(job, "can run on several processors", NON_MIGRATORY);
      }
      if (this == NON_PREEMPTIVE
          && job.tasks().get(0).processor() != first.tasks().get(0).processor()) {
        throw misfit(job, "runs on another processor than job " + first.id(), NON_MIGRATORY);
      }
    }
  }

  private IllegalArgumentException misfit(Job job, String cause, Variant remedy) {
    return new IllegalArgumentException(
        "job "
            + job.id()
            + " "
            + cause
            + ", which the "
            + this
            + " variant does not allow; use the "
            + remedy
            + " variant");
  }
}
