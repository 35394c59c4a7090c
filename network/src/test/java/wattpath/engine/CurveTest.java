package wattpath.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class CurveTest {
  private static final double STEP = 0.5;

  @Provide
  Arbitrary<Curve> curves() {
    return Combinators.combine(
            Arbitraries.of(0.0, 0.3, 2.0), Arbitraries.of(1.0, 1.11, 1.62, 2.0, 3.0))
        .as(Monomial::new)
        .flatMap(
            exact ->
                Arbitraries.of(
                    exact, new Interpolated(exact, STEP), new LinearFirstStep(exact, STEP)));
  }

  /** The bound is a proof only if no load earns more than the conjugate. */
  @Property(seed = "1", tries = 300)
  void theConjugateIsTheMostThatAnyLoadEarns(
      @ForAll("curves") Curve curve, @ForAll @DoubleRange(max = 30) double price) {
    double limit = 8;
    double most =
        IntStream.rangeClosed(0, 8000)
            .mapToDouble(i -> price * i / 1000 - curve.power(i / 1000.0))
            .max()
            .orElseThrow();

    assertThat(new Resource(curve, limit, 1).conjugate(price, 100))
        .isBetween(most - 1e-9, most + 1e-3);
  }

  @Property(seed = "2", tries = 300)
  void theStretchedPriceIsAMarginalPowerOfTheExactCurve(
      @ForAll("curves") Curve curve, @ForAll @DoubleRange(min = 0.01, max = 9) double stretched) {
    double ramp = 0.3;
    double load = stretched - ramp * curve.rampsBelow(stretched, ramp);
    double nudge = 1e-6;

    assertThat(curve.price(stretched, ramp))
        .isBetween(
            (curve.power(load) - curve.power(load - nudge)) / nudge - 1e-4,
            (curve.power(load + nudge) - curve.power(load)) / nudge + 1e-4);
  }

  @Test
  void theTightCurveJoinsTheSquaresAndLiesAboveThePapers() {
    Monomial square = new Monomial(1, 2);

    assertThat(new Interpolated(square, 1).power(2.5)).isEqualTo((4 + 9) / 2.0);
    assertThat(new LinearFirstStep(square, 1).power(2.5)).isEqualTo(6.25);
    assertThat(new LinearFirstStep(square, 1).power(0.5)).isEqualTo(0.5);
  }
}
