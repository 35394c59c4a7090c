import java.util.List;
import wattpath.engine.Settings;
import wattpath.scheduling.Instance;
import wattpath.scheduling.Job;
import wattpath.scheduling.Processor;
import wattpath.scheduling.ScheduleResult;
import wattpath.scheduling.Scheduler;
import wattpath.scheduling.Task;
import wattpath.scheduling.Variant;

public class ScheduleExample {
  public static void main(String[] args) {
    // A task is a processor's index, a release, a deadline and an amount of work.
    Instance instance =
        new Instance(
            List.of(new Processor("cpu", 3, 1)),
            List.of(
                Job.anyOf("backup", new Task(0, 0, 5, 4)),
                Job.anyOf("query", new Task(0, 2, 3, 2))));

    ScheduleResult result =
        Scheduler.schedule(instance, Variant.NON_MIGRATORY, Settings.defaults());

    System.out.println("energy " + result.energy() + ", optimal " + result.optimal());
  }
}
