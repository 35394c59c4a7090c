package wattpath.topologies;

import static org.assertj.core.api.Assertions.assertThat;
import static wattpath.topologies.Fixtures.assertRefused;
import static wattpath.topologies.Fixtures.demands;
import static wattpath.topologies.Fixtures.links;
import static wattpath.topologies.Fixtures.read;
import static wattpath.topologies.Fixtures.withDemands;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wattpath.engine.input.Source;

class UnitsTest {
  private static final Network GIGABIT = read("l", "source,target,capacity (Gbit/s)\na,b,10");

  @ParameterizedTest
  @CsvSource({
    "bps,1",
    "BITSPERSEC,1",
    "kbit/s,1e3",
    "Kbps,1e3",
    "MBITPERSEC,1e6",
    "Mb/s,1e6",
    "G,1e9",
    "tbps,1e12"
  })
  void knowsTheUsualSpellings(String name, double bits) {
    assertThat(Unit.named(name).bitsPerSecond()).isEqualTo(bits);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MB/s", "MBps", "GB", "mb", "packets", ""})
  void doesNotTakeBytesForBits(String name) {
    assertRefused(() -> Unit.named(name), "unknown unit");
  }

  @Test
  void convertsCapacitiesToTheUnitOfTheTraffic() {
    Network network = withDemands(GIGABIT, "d", "source,target,volume_mbps\na,b,500");
    assertThat(network.unit()).isEqualTo(Unit.MBIT_PER_SECOND);
    assertThat(links(network)).containsExactly("a-b 10000//");
    assertThat(demands(network.demands())).containsExactly("a>b 500");
  }

  @Test
  void convertsTheTrafficWhereLinksHavePowerAttributes() {
    Network powered = read("l", "source,target,capacity (Gbit/s),coefficient\na,b,10,0.5");
    Network network = withDemands(powered, "d", "source,target,volume_mbps\na,b,500");
    assertThat(network.unit()).isEqualTo(Unit.GBIT_PER_SECOND);
    assertThat(demands(network.demands())).containsExactly("a>b 0.5");
  }

  @Test
  void convertsMixedUnitsWithinAFile() {
    assertThat(links(read("l", "source,target,capacity\na,b,10G\nb,c,155 Mbit/s")))
        .containsExactly("a-b 10//", "b-c 0.155//");
    Network network =
        withDemands(GIGABIT, "d", "source,target,volume,unit\na,b,5,Mbps\nb,a,2,Gbps");
    assertThat(demands(network.demands())).containsExactly("a>b 5", "b>a 2000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,capacity\na,b,10G\nb,c,155",
        "source,target,capacity\nb,c,155\na,b,10G"
      })
  void needsToBeToldTheUnitOfBareNumbersAmongOthers(String text) {
    assertRefused(
        () -> read("l", text), "l:3: some rates in this file have a unit and some have none");
    Network network =
        Networks.read(Source.of("l", text), ReadOptions.DEFAULT.withUnit(Unit.MBIT_PER_SECOND));
    assertThat(network.topology().links())
        .extracting(link -> link.forward().capacity() * network.unit().bitsPerSecond())
        .containsExactlyInAnyOrder(10e9, 155e6);
  }

  @Test
  void appliesTheGivenUnitOnlyWhereNoneIsStated() {
    ReadOptions options = ReadOptions.DEFAULT.withUnit(Unit.MBIT_PER_SECOND);
    Source bare = Source.of("d", "source,target,volume\na,b,5");
    assertThat(links(Networks.withDemands(GIGABIT, bare, options))).containsExactly("a-b 10000//");
    assertThat(links(Networks.withDemands(GIGABIT, "all-pairs", options)))
        .containsExactly("a-b 10000//");
    assertThat(Networks.withDemands(GIGABIT, bare, ReadOptions.DEFAULT).warnings())
        .singleElement()
        .asString()
        .contains("taken as Gbit/s like the capacities");
  }
}
