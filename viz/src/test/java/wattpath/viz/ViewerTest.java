package wattpath.viz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.HeadlessException;
import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewerTest {
  @Test
  void windowPlaysPausesSeeksZoomsAndCloses(@TempDir Path directory) throws Exception {
    String xvfb = Programs.find("Xvfb").toString();
    Path home = Path.of(System.getProperty("java.home"));
    Programs.require(Files.exists(home.resolve("lib/libawt_xawt.so")), "this Java cannot use X11");
    Process server =
        new ProcessBuilder(
                xvfb, "-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader display = server.inputReader(StandardCharsets.UTF_8)) {
      Path log = directory.resolve("log");
      String classPath = System.getProperty("java.class.path");
      ProcessBuilder user =
          new ProcessBuilder(
                  home.resolve("bin/java").toString(), "-cp", classPath, WindowUser.class.getName())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile());
      user.environment().put("DISPLAY", ":" + display.readLine());
      Process process = user.start();
      boolean ended = process.waitFor(3, TimeUnit.MINUTES);
      process.destroyForcibly();
      assertThat(Files.readString(log))
          .doesNotContain("Exception", "INFO")
          .contains("the wheel zooms\nclosed");
      assertThat(ended).isTrue();
      assertThat(process.exitValue()).isZero();
    } finally {
      server.destroy();
    }
  }

  @Test
  void withoutADisplayThereIsNoWindow() {
    View view = View.of(Examples.schedule(), Examples.CAPTION);
    assertThat(View.hasDisplay()).isFalse();
    assertThatThrownBy(() -> view.showWindow(ImageOptions.DEFAULT))
        .isInstanceOf(HeadlessException.class);
  }
}
