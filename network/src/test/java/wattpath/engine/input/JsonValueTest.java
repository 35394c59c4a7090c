package wattpath.engine.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonValueTest {
  private static JsonValue read(String text) {
    return JsonValue.read(Source.of("j", text));
  }

  @Test
  void readsJsonAsPeopleTypeIt() {
    JsonValue root = read("// jobs\n{\"a\": \"2.5\", \"id\": 5.0, \"b\": null, \"c\": [1, 2,],}");
    assertThat(root.get("a").number()).isEqualTo(2.5);
    assertThat(root.get("id").text()).isEqualTo("5");
    assertThat(root.number("b", 7)).isEqualTo(7);
    assertThat(root.get("c").items()).extracting(JsonValue::integer).containsExactly(1, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{/\"work\": NaN}             | j:2: work \"NaN\" is not a finite number",
        "{/\"work\": [1]}             | j:2: expected a number in \"work\", but found a list",
        "{/\"wrok\": 1}               | j:2: unknown key \"wrok\"; did you mean \"work\"?",
        "/{}                          | j:2: \"work\" is missing",
        "{\"work\": 1,/\"work\": 2}   | j:2: not valid JSON: Duplicate field 'work'",
        "{/\"work\": 1                | j:2: the JSON is cut off",
        "{\"work\": 1}/{}             | j:2: more follows"
      })
  void namesTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(
            () -> {
              JsonValue root = read(text.replace('/', '\n'));
              root.allowOnly("work");
              root.get("work").number();
            })
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void refusesEndlessNesting() {
    assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("100 levels");
  }

  @Test
  void handsOverTheItemsOfALongList() {
    List<Integer> seen = new ArrayList<>();
    JsonValue root =
        JsonValue.read(
            Source.of("j", "{\"a\": [1, 2], \"b\": [3]}"),
            Map.of("a", item -> seen.add(item.integer())));
    assertThat(seen).containsExactly(1, 2);
    assertThat(root.get("a").items()).isEmpty();
    assertThat(root.get("b").items()).hasSize(1);
  }
}
