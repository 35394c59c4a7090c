package wattpath.sim.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wattpath.engine.input.InputException;
import wattpath.network.Link;
import wattpath.network.Node;
import wattpath.network.Topology;

class PowerProfileTest {
  private static final Topology BARE =
      new Topology(List.of(new Node("a"), new Node("b")), List.of(Link.between("ab", "a", "b")));

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "155, 0.62, 0.014",
    "10000, 0.62, 0.014",
    "10001, 1.04, 0.013",
    "100000, 3.14, 0.011",
    "400000, 12.56, 0.011"
  })
  void aLinkTakesTheSlowestPortThatCoversItOrABundle(double mbps, double idle, double perGbps) {
    Link.Power power =
        PowerProfile.load("wedge").apply(Capacities.fill(BARE, mbps), 1e6).links().get(0).power();

    assertThat(power.alpha()).isEqualTo(1);
    assertThat(power.idle()).isCloseTo(idle, within(1e-12));
    assertThat(power.coefficient() * 1000).isCloseTo(perGbps, within(1e-12));
  }

  @Test
  void fillingKeepsStatedCapacities() {
    Link link = Capacities.fill(Capacities.fill(BARE, 5), 9).links().get(0);

    assertThat(link.forward().capacity()).isEqualTo(5);
    assertThat(link.backward().capacity()).isEqualTo(5);
  }

  @Test
  void aLinkWithoutCapacityIsNamed() {
    assertThatThrownBy(() -> PowerProfile.load("wedge").apply(BARE, 1))
        .hasMessageContainingAll("link ab", "--capacity");
  }

  @Test
  void readsAFileInAnyOrder() throws IOException {
    PowerProfile profile =
        load("{'chassis': 285, 'ports': [{'gbps': 100, 'watts': 1.9}, {'gbps': 1, 'watts': 1}]}");

    assertThat(profile.chassis()).isEqualTo(285);
    assertThat(profile.ports())
        .containsExactly(new PowerProfile.Port(1, 1, 0), new PowerProfile.Port(100, 1.9, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'ports': []} | at least one speed",
        "{'ports': [{'gbps': 1, 'watts': 1}, {'gbps': 1, 'watts': 2}]} | only once",
        "{'ports': [{'gbps': 1, 'watts': -1}]} | at least 0",
        "{'ports': [{'gbps': 1, 'wats': 1}]} | did you mean",
        "{'chassis': -1, 'ports': [{'gbps': 1, 'watts': 1}]} | chassis"
      })
  void refusesABadFile(String json, String cause) {
    assertThatThrownBy(() -> load(json))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("profile.json:1", cause);
  }

  @Test
  void suggestsTheBuiltInName() {
    assertThatThrownBy(() -> PowerProfile.load("wege")).hasMessageContaining("\"wedge\"");
  }

  private PowerProfile load(String json) throws IOException {
    Path file = Files.writeString(directory.resolve("profile.json"), json.replace('\'', '"'));
    return PowerProfile.load(file.toString());
  }
}
