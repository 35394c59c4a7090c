package wattpath.topologies;

import static org.assertj.core.api.Assertions.assertThat;
import static wattpath.topologies.Fixtures.assertRefused;
import static wattpath.topologies.Fixtures.demands;
import static wattpath.topologies.Fixtures.links;
import static wattpath.topologies.Fixtures.read;
import static wattpath.topologies.Fixtures.withDemands;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wattpath.network.Link;
import wattpath.network.Node;

class SndlibAndTotemTest {
  private static final String XML =
      """
      <?xml version="1.0" encoding="ISO-8859-1"?>
      <network xmlns="http://sndlib.zib.de/network"><meta><unit>MBITPERSEC</unit></meta>
       <networkStructure><nodes coordinatesType="geographical">
        <node id="a"><coordinates><x>7</x><y>50</y></coordinates></node><node id="b"/><node id="c"/>
       </nodes><links>
        <link id="ab"><source>a</source><target>b</target>
         <preInstalledModule><capacity>40</capacity><cost>1</cost></preInstalledModule></link>
        <link id="bc"><source>b</source><target>c</target>
         <preInstalledModule><capacity>0.0</capacity><cost>0</cost></preInstalledModule>
         <additionalModules><addModule><capacity>99</capacity><cost>1</cost></addModule></additionalModules></link>
       </links></networkStructure>
       <demands><demand id="d"><source>a</source><target>c</target><demandValue> 2.5 </demandValue>
        <maxPathLength>3</maxPathLength>
        <admissiblePaths><admissiblePath id="p"><linkId>ab</linkId></admissiblePath></admissiblePaths>
       </demand></demands>
      </network>
      """;

  private static final String NATIVE =
      """
      ?SNDlib native format; type: network; version: 1.0
      # a comment (with a bracket
      META (
        unit = MBITPERSEC
        origin = a test (of brackets)
      )
      NODES (
        a ( 7 50 )
        b
        c
      )
      LINKS (
        ab ( a b ) 40.00 1 0 0 ( )
        bc (b c) 0.00 0 0 0 ( 99 1 )
      )
      DEMANDS (
        d ( a c ) 1 2.5 3
      )
      ADMISSIBLE_PATHS (
        d ( p ( ab bc ) )
      )
      """;

  private static final String DOMAIN =
      """
      <domain><info><units><unit type="bandwidth" value="kbps"/><unit type="delay" value="ms"/></units></info>
       <topology><nodes><node id="1"><location latitude="0" longitude="0"/></node><node id="2"/></nodes>
        <links>
         <link id="x"><from node="1"/><to node="2"/><capacity value="900"/></link>
         <link id="y"><from node="2"/><to node="1"/><bw>900</bw><delay>4</delay></link>
        </links></topology>
       <igp><links><link id="x"><static><metric>5</metric></static></link><link id="y"><static/></link></links></igp>
      </domain>
      """;

  @ParameterizedTest
  @ValueSource(strings = {XML, NATIVE, "\n \n" + XML})
  void readsBothSndlibFormatsAlike(String text) {
    Network network = read("s", text);
    assertThat(links(network)).containsExactly("a-b 40//", "b-c");
    assertThat(network.topology().links()).extracting(Link::id).containsExactly("ab", "bc");
    assertThat(demands(network.demands())).containsExactly("a>c 2.5");
    assertThat(network.unit()).isEqualTo(Unit.MBIT_PER_SECOND);
    assertThat(network.topology().nodes().get(0).position())
        .isEqualTo(new Node.Position(7, 50, true));
    assertThat(network.warnings())
        .singleElement()
        .asString()
        .contains("s: ignored 1 installable module", "1 admissible path", "1 hop limit");
  }

  @Test
  void takesADirectedSndlibNetworkAsTwoWayLinks() {
    Network network = read("s", NATIVE.replace("(b c)", "(b a)"));
    assertThat(links(network)).containsExactly("a-b 40// back");
  }

  @Test
  void takesAFileWithoutLinksAsDemandsOnly() {
    String traffic = XML.replaceFirst("(?s)<links>.*</links>", "<links/>");
    assertThat(demands(withDemands(read("s", NATIVE), "t", traffic).demands()))
        .containsExactly("a>c 2.5");
    assertRefused(() -> read("t", traffic), "t: the file holds no links; name a topology");
  }

  @Test
  void namesTheLineOfAFault() {
    assertRefused(
        () -> read("s", "\n\n" + XML.replace(" 2.5 ", "-1")), "s:14: volume -1 is negative");
    assertRefused(
        () -> read("s", XML.replace("<target>b", "<target>B")),
        "s:6: unknown node \"B\"; did you mean \"b\"?");
    assertRefused(
        () -> read("s", XML.substring(0, XML.indexOf("<maxPath"))), "s:13: the XML is cut off");
    assertRefused(
        () -> read("s", NATIVE.replace("2.5", "x")), "s:17: volume \"x\" is not a finite number");
    assertRefused(
        () -> read("s", NATIVE.substring(0, NATIVE.indexOf(")\nADM"))),
        "the file ends before the end of DEMANDS");
  }

  @Test
  void countsTotemLinksOnceAndKeepsSelfDemands() {
    Network network = read("t", DOMAIN);
    assertThat(links(network)).containsExactly("1-2 900/5/ back 900//4");
    assertThat(network.topology().nodes()).allMatch(node -> node.position() == null);
    network =
        withDemands(
            network,
            "m",
            """
            <TrafficMatrixFile><info><units><unit type="bandwidth" value="kbps"/></units></info>
            <IntraTM><src id="1"><dst id="1">3.0</dst><dst id="2">4.5</dst></src></IntraTM></TrafficMatrixFile>
            """);
    assertThat(demands(network.demands())).containsExactly("1>1 3", "1>2 4.5");
    assertThat(network.unit()).isEqualTo(Unit.KBIT_PER_SECOND);
    assertThat(network.warnings()).isEmpty();
  }
}
