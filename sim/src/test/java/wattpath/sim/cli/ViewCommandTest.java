package wattpath.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewCommandTest {
  @TempDir static Path inputs;
  private static Path routing;

  @TempDir Path directory;

  @BeforeAll
  static void route() {
    // No window may open on the machine of whoever runs the tests.
    System.setProperty("java.awt.headless", "true");
    routing = inputs.resolve("routing.json");
    Path page = inputs.resolve("direct.html");
    Run.of("route", "geometric:n=20", "--demands", "random:30", "--json", routing, "--html", page)
        .succeeds();
  }

  @Test
  void savesAPageAndImagesFromTheResultAlone() throws IOException {
    Path html = directory.resolve("map.html");
    Path png = directory.resolve("map.png");
    Path gif = directory.resolve("map.gif");
    Run run = Run.of("view", routing, "--html", html, "--png", png, "--gif", gif, "--width", 300);
    assertThat(run.succeeds().out()).contains("map.html", "map.png", "map.gif");
    assertThat(Files.mismatch(html, inputs.resolve("direct.html"))).isEqualTo(-1);
    assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(300);
    assertThat(ImageIO.read(gif.toFile()).getWidth()).isEqualTo(300);
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "schedule"})
  void otherResultsGiveThePageThatTheirCommandsWrite(String command) throws IOException {
    Path json = directory.resolve("result.json");
    Path direct = directory.resolve("direct.html");
    Path viewed = directory.resolve("viewed.html");
    Run run =
        command.equals("simulate")
            ? Run.of(
                command, "geometric:n=6", "--traffic", "diurnal", "--json", json, "--html", direct)
            : Run.of(command, Run.root("examples/jobs.json"), "--json", json, "--html", direct);
    run.succeeds();
    Run.of("view", json, "--html", viewed).succeeds();
    assertThat(Files.mismatch(viewed, direct)).isEqualTo(-1);
  }

  @Test
  void aPageCanBeRetitledAndPiped() {
    assertThat(Run.of("view", routing, "--html", "-", "--title", "A & B").succeeds().out())
        .contains("<title>A &amp; B")
        .endsWith("</html>\n");
  }

  @Test
  void withoutADisplayItNamesTheExports() {
    Run.of("view", routing).fails(2, "no display", "--html", "--png", "--gif");
  }

  @Test
  void aBadChoiceLeavesNoFile() {
    Path png = directory.resolve("map.png");
    Run.of("view", routing, "--png", png, "--at", "best").fails(2, "no stage best");
    Run.of("view", routing, "--png", png, "--width", 5).fails(2, "from 200 to 8000");
    Run.of("view", routing, "--png", png, "--gif", png).fails(2, "a file of their own");
    Run.of("view", routing, "--html", png, "--at", "final").fails(2, "its own switches");
    Run.of("view", routing, "--png", routing).fails(2, "overwrite the input");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aTamperedResultIsNotShown() throws IOException {
    Path tampered = directory.resolve("tampered.json");
    Files.writeString(tampered, Files.readString(routing).replaceFirst("(\"power\": ?)", "$19"));
    Run.of("view", tampered, "--html", directory.resolve("map.html")).fails(1, "check failed");
  }
}
