package wattpath.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BellNumberTest {
  @ParameterizedTest
  @CsvSource({"1.11, 1.07", "1.62, 1.49", "1.66, 1.54", "2, 2", "2.5, 3.08", "3, 5"})
  void matchesTheTableOfThePaper(double alpha, double published) {
    assertThat(BellNumber.of(alpha)).isCloseTo(published, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 5", "4, 15", "5, 52", "10, 115975", "20, 51724158235372"})
  void countsThePartitionsOfASetAtWholeExponents(int size, double partitions) {
    assertThat(BellNumber.of(size)).isCloseTo(partitions, withinPercentage(1e-10));
  }
}
