package wattpath.engine.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LinesTest {
  @Property(tries = 40, seed = "1")
  void agreesWithSplitting(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces = List.of("a", "12", "x".repeat(5000), " ", "\t", "\n", "\r", "\r\n", "#");
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(400); i > 0; i--) {
      text.append(pieces.get(random.nextInt(pieces.size())));
    }
    List<String> expected = new ArrayList<>();
    List<String> plain = text.toString().lines().map(String::strip).toList();
    for (int i = 0; i < plain.size(); i++) {
      if (!plain.get(i).isEmpty() && !plain.get(i).startsWith("#")) {
        expected.add((i + 1) + ":" + List.of(plain.get(i).split("\\s+")));
      }
    }
    List<String> found = new ArrayList<>();
    try (Lines lines = Lines.open(Source.of("s", text.toString()), "#")) {
      while (lines.next()) {
        found.add(
            lines.location().line()
                + ":"
                + IntStream.range(0, lines.size()).mapToObj(i -> lines.token(i, "word")).toList());
      }
    }
    assertThat(found).isEqualTo(expected);
  }

  @Test
  void readsNumbersAndNamesWhatIsWrong() {
    try (Lines lines = Lines.open(Source.of("s", "\n7 5.0\u00a0-2.5e1 x"), "")) {
      lines.expect("the data");
      assertThat(List.of(lines.integer(0, "a"), lines.integer(1, "b"))).containsExactly(7, 5);
      assertThat(lines.number(2, "c")).isEqualTo(-25);
      assertThatThrownBy(() -> lines.number(3, "d")).hasMessageStartingWith("s:2: d \"x\" is not");
      assertThatThrownBy(() -> lines.number(4, "e")).hasMessageContaining("ends before its e");
      assertThatThrownBy(() -> lines.expect("more")).hasMessageContaining("ends before more");
    }
  }

  @Test
  void refusesAnEndlessLine() {
    try (Lines lines = Lines.open(Source.of("s", "x".repeat(5_000_000)), "")) {
      assertThatThrownBy(lines::next).hasMessageContaining("4,000,000 characters");
    }
  }
}
