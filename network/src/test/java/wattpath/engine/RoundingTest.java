package wattpath.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundingTest {
  private static final int TRIALS = 40_000;
  private static final double[][] SHARES = {{0.5, 0.3, 0, 0.2}, {0.1, 0.9}};

  @Test
  void drawsEachOptionAtItsShareAndTheItemsIndependently() {
    AtomicIntegerArray counts = new AtomicIntegerArray(8);

    draw(
        Settings.defaults(),
        options ->
            counts.incrementAndGet((int) (2 * options.get(0).cost() + options.get(1).cost())));

    for (int cell = 0; cell < counts.length(); cell++) {
      double expected = TRIALS * SHARES[0][cell / 2] * SHARES[1][cell % 2];
      assertThat((double) counts.get(cell)).isCloseTo(expected, within(4 * Math.sqrt(expected)));
    }
  }

  @Test
  void keepsTheCheapestTrialAtAnyThreadCount() {
    ToDoubleFunction<List<Option>> cost = options -> options.get(1).cost() - options.get(0).cost();

    Rounding.Outcome<Option> outcome = draw(Settings.defaults().withThreads(1), cost);

    assertThat(cost.applyAsDouble(outcome.best())).isEqualTo(-3);
    assertThat(draw(Settings.defaults().withThreads(3), cost).costs()).isEqualTo(outcome.costs());
    assertThat(draw(Settings.defaults().withSeed(2), cost).costs()).isNotEqualTo(outcome.costs());
  }

  @Test
  void drawsOnceWhenThereIsNoTime() {
    assertThat(draw(Settings.defaults().withTimeLimit(Duration.ZERO), options -> 0).costs())
        .hasSize(1);
  }

  /** Each option's cost is its place in its item's list. */
  private static Rounding.Outcome<Option> draw(
      Settings settings, ToDoubleFunction<List<Option>> cost) {
    Mix<Option> mix = new Mix<>(SHARES.length);
    for (int item = 0; item < SHARES.length; item++) {
      double[] shares = SHARES[item];
      mix.set(
          item,
          IntStream.range(0, shares.length)
              .mapToObj(i -> new Mix.Share<>(new Option(i, new int[0], 1), shares[i]))
              .toList());
    }
    try (Run run = new Run(settings.withTrials(TRIALS))) {
      return Rounding.draw(mix, cost, run);
    }
  }
}
