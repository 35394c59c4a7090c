package wattpath.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import wattpath.engine.Neighbourhood;

/** Moves are costed on a stretch of time. On long schedules, that must never hide a rise. */
class LocalMovesTest {
  @Property(tries = 10, seed = "11")
  void reassigningNeverRaisesTheTrueEnergy(@ForAll long seed) {
    Instance instance = Cases.generated("mixed:n=150,m=3", seed);
    double[][] costs =
        instance.jobs().stream()
            .map(job -> new double[job.tasks().size()])
            .toArray(double[][]::new);

    assertDescends(
        new AssignmentMoves(instance, Reference.tasks(instance), costs),
        chosen -> NonMigratorySolver.energy(instance, chosen),
        seed);
  }

  @Property(tries = 10, seed = "12")
  void reorderingNeverRaisesTheTrueEnergy(@ForAll long seed) {
    Instance instance = Cases.generated("identical:n=150", seed);
    Processor processor = instance.processors().get(0);
    List<Task> tasks = Reference.tasks(instance);

    assertDescends(
        new SequenceMoves(processor, tasks, Baselines.midpointOrder(tasks)),
        order -> Yds.of(Chains.retimed(order.stream().map(tasks::get).toList())).energy(processor),
        seed);
  }

  private static <S> void assertDescends(
      Neighbourhood<S> moves, ToDoubleFunction<S> energy, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double first = moves.cost();
    double before = first;
    for (int step = 0; step < 400; step++) {
      if (step % 4 == 0) {
        moves.improve(random.nextInt(moves.items()));
      } else {
        moves.move(random, 0);
      }
      assertThat(energy.applyAsDouble(moves.snapshot())).isLessThanOrEqualTo(before * (1 + 1e-9));
      before = moves.cost();
    }
    assertThat(before)
        .isLessThan(first)
        .isCloseTo(energy.applyAsDouble(moves.snapshot()), withinPercentage(1e-7));
  }
}
