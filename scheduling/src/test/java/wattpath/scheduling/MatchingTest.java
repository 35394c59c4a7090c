package wattpath.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MatchingTest {
  @Property(tries = 500, seed = "21")
  void findsTheHeaviestOfAllMatchings(@ForAll long seed) {
    Instance instance = Samples.flexible(seed, 7, 5);
    TaskTable tasks = new TaskTable(instance, instance.jobs().stream().map(Job::tasks).toList());
    SplittableRandom random = new SplittableRandom(seed);
    Matching matching = new Matching(tasks);
    // The first weights have many ties, and the second find the buffers used.
    for (int values : new int[] {4, 1000}) {
      double[] weights = random.ints(tasks.size(), -1, values).asDoubleStream().toArray();
      matching.clear();
      IntStream.range(0, tasks.size()).forEach(task -> matching.add(task, weights[task]));

      double weight = matching.solve();

      assertThat(weight).isEqualTo(heaviest(tasks, weights, 0, 0));
      int[] chosen =
          IntStream.range(0, tasks.processors())
              .map(matching::atProcessor)
              .filter(task -> task != Matching.NONE)
              .toArray();
      assertThat(IntStream.range(0, tasks.jobs()).map(matching::ofJob).filter(task -> task >= 0))
          .containsExactlyInAnyOrderElementsOf(Arrays.stream(chosen).boxed().toList());
    }
  }

  private static double heaviest(TaskTable tasks, double[] weights, int job, int taken) {
    if (job == tasks.jobs()) {
      return 0;
    }
    double best = heaviest(tasks, weights, job + 1, taken);
    for (int task = tasks.first(job); task < tasks.first(job + 1); task++) {
      int bit = 1 << tasks.processor(task);
      if ((taken & bit) == 0) {
        best = Math.max(best, weights[task] + heaviest(tasks, weights, job + 1, taken | bit));
      }
    }
    return best;
  }
}
