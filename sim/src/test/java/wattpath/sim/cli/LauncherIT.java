package wattpath.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a source tree of its own, where a stand-in for Maven counts the builds. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir Path home;

  @BeforeEach
  void layOutASourceTree() throws Exception {
    Path tree = Files.createDirectories(home.resolve("my tree"));
    Files.copy(Run.root("wattpath"), tree.resolve("wattpath"));
    Files.copy(
        Run.root("sim/jvm.options"),
        Files.createDirectory(tree.resolve("sim")).resolve("jvm.options"));
    Files.createSymbolicLink(home.resolve("real.jar"), Run.root("sim/target/wattpath.jar"));
    Files.writeString(
        Files.createDirectory(home.resolve("bin")).resolve("mvn"),
        """
        #!/bin/sh
        echo "chatter from Maven"
        echo build >> ../builds
        [ ! -f ../broken ] || exit 1
        sleep 1
        cp ../real.jar sim/target/wattpath.jar
        """);
    sh("""
        mkdir -p 'my tree/sim/src/main'
        touch 'my tree/pom.xml' 'my tree/sim/src/main/A.java'
        chmod +x bin/mvn 'my tree/wattpath'
        ln -s '../my tree/wattpath' bin/hop
        ln -s "$PWD/bin/hop" bin/wattpath
        """)
        .succeeds();
  }

  @Test
  void buildsOnceInSilenceAndAgainOnlyWhenASourceChanges() throws Exception {
    Run twice =
        sh("wattpath --version > first & wattpath --version; wait $!; cat first").succeeds();
    assertThat(twice.out()).matches("(wattpath \\d+\\.\\d+\\S*\n){2}");
    assertThat(twice.err()).isEmpty();
    sh("cd /; wattpath nonsense").fails(2, "unknown command");
    assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(1);

    sh("rm 'my tree/sim/src/main/A.java'; wattpath --version").succeeds();
    assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(2);
  }

  @Test
  void aFailedBuildShowsItsLogAndDoesNotBlockTheNext() throws Exception {
    Run broken = sh("touch broken; wattpath --version");
    broken.fails(1, "chatter from Maven", "the build failed");
    assertThat(broken.out()).isEmpty();
    sh("wattpath --version").fails(1, "the build failed");
  }

  @Test
  void takesOverTheLockOfADeadProcessAndSurvivesADamagedArchive() throws Exception {
    Run run =
        sh("""
            cache='my tree/sim/target/launcher'
            mkdir -p "$cache"
            ln -s "$(sh -c 'echo $$')" "$cache/lock"
            wattpath --version
            rm "$cache/wattpath.jsa"
            echo damaged > "$cache/wattpath.jsa"
            wattpath --version
            """)
            .succeeds();
    assertThat(run.out()).matches("(wattpath \\S+\n){2}");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void opensNamesThatAreNotAsciiUnderTheCLocale() throws Exception {
    Files.createSymbolicLink(home.resolve("wattpath"), Run.root("wattpath"));
    Run run =
        sh(
            """
            name=$(printf 'Z\\303\\274rich.csv')
            printf 'source,target\\na,b\\n' > "$name"
            LC_ALL=C ./wattpath info "$name"
            rm "$name"
            """);
    assertThat(run.succeeds().out()).contains("Zürich.csv");
  }

  @Test
  void runningOutOfHeapSaysHowToRaiseIt() throws Exception {
    Files.createSymbolicLink(home.resolve("wattpath"), Run.root("wattpath"));
    sh("JAVA_OPTS=-Xmx24m ./wattpath route geometric:n=2000 --demands all-pairs")
        .fails(1, "out of memory", "JAVA_OPTS=-Xmx");
  }

  private Run sh(String script) throws IOException, InterruptedException {
    return Shell.run(home, "PATH=$PWD/bin:$PATH\n" + script);
  }
}
