package wattpath.engine.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  private static final Location HERE = new Location("t", 1);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-01-31T13:45:00Z",
        "2024-01-31 13:45",
        "2024-01-31 13:45:00.000 UTC",
        "2024-01-31T14:45+01:00",
        "2024-01-31T08:45:00-0500",
        "2024/01/31 13:45",
        "2024-01-31-13-45",
        "20240131-1345",
        "20240131T134500Z",
        "31.01.2024 13:45",
        "31/01/2024 13:45",
        "31-01-24 13:45",
        "1/31/2024 1:45:00 PM",
        "31 Jan 2024 13:45",
        "31-JAN-24 13:45",
        "Wed, 31 Jan 2024 13:45:00 GMT",
        "January 31, 2024, 1:45\u202fpm",
        "1706708700"
      })
  void readsTheUsualSpellings(String text) {
    assertThat(Times.parse(text, "time", HERE)).isEqualTo("2024-01-31T13:45:00Z");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2024-02-30", "2024-01-31 25:00", "13/13/2024", "soon", "-5", "1e30", ""})
  void refusesWhatIsNoTime(String text) {
    assertThatThrownBy(() -> Times.parse(text, "time", HERE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not a date or a time");
  }

  @ParameterizedTest
  @CsvSource({"90,90", "90s,90", "5min,300", "1.5 h,5400", "2d,172800"})
  void readsDurations(String text, long seconds) {
    assertThat(Times.duration(text, "step", HERE)).hasSeconds(seconds);
  }
}
