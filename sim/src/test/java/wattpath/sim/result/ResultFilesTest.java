package wattpath.sim.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wattpath.engine.Settings;
import wattpath.engine.output.OutputFile;
import wattpath.network.Constraints;
import wattpath.network.Duplex;
import wattpath.network.Link;
import wattpath.network.Router;
import wattpath.network.RoutingOptions;
import wattpath.network.RoutingProblem;
import wattpath.network.RoutingResult;
import wattpath.scheduling.Instance;
import wattpath.scheduling.ScheduleResult;
import wattpath.scheduling.Scheduler;
import wattpath.scheduling.Variant;
import wattpath.scheduling.io.InstanceGenerator;
import wattpath.scheduling.io.InstanceOptions;
import wattpath.sim.cli.Run;
import wattpath.topologies.Network;
import wattpath.topologies.Networks;
import wattpath.topologies.ReadOptions;

class ResultFilesTest {
  @TempDir Path directory;

  @Test
  void aRoutingReadsBackAsItWas() {
    Network network =
        Networks.read("geometric:n=7,degree=9,capacity=50,idle=300", ReadOptions.DEFAULT);
    network = Networks.withDemands(network, "gravity:6,utilization=0.3", ReadOptions.DEFAULT);
    List<Link> links = new ArrayList<>(network.topology().links());
    Link first = links.get(0);
    links.add(
        new Link(
            "one-way \"é\"",
            first.source(),
            first.target(),
            Link.Direction.PLAIN,
            null,
            new Link.Power(3.0, 0.5, 1)));
    Constraints constraints = new Constraints(0.9, 3.0, true, true);
    RoutingResult result =
        Router.route(
            new RoutingProblem(
                network.topology().withLinks(links),
                network.demands(),
                1.62,
                Duplex.SHARED,
                constraints));
    assertThat(result.routing().backups()).isNotEmpty();
    Subject subject = new Subject("title", "W", "Gbit/s", 12);
    Path file = directory.resolve("result.json.gz");
    OutputFile.writeBytes(
        file, out -> ResultFiles.writeRouting(out, subject, RoutingOptions.defaults(), result, 0));

    StoredResult.Routed stored = (StoredResult.Routed) Verifier.verify(file);
    assertThat(stored.subject()).isEqualTo(subject);
    assertThat(stored.result())
        .usingRecursiveComparison()
        .ignoringFields("fractional.warnings", "fractional.seconds")
        .isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource({
    "'identical:n=4,m=1', NON_PREEMPTIVE",
    "'mixed:n=6,m=2', NON_MIGRATORY",
    "'mixed:n=6,m=2', MIGRATORY",
    "'shop:n=2,m=2', JOB_SHOP"
  })
  void aScheduleReadsBackAsItWas(String generator, Variant variant) {
    Instance instance = InstanceGenerator.generate(generator, InstanceOptions.NONE, 1).instance();
    ScheduleResult result = Scheduler.schedule(instance, variant, Settings.defaults());
    Path file = directory.resolve("result.json");
    OutputFile.writeBytes(
        file,
        out ->
            ResultFiles.writeSchedule(out, Subject.of(generator), Settings.defaults(), result, 0));
    assertThat(Verifier.verify(file))
        .isEqualTo(new StoredResult.Scheduled(Subject.of(generator), result));
  }

  /** These files were written by the first release. They must never be regenerated. */
  @ParameterizedTest
  @CsvSource({
    "routing-1.json, Routed",
    "schedule-1.json, Scheduled",
    "simulation-1.json, Simulated"
  })
  void filesOfTheFirstVersionStillVerify(String name, String kind) {
    Path file = Run.root("sim/src/test/resources/results").resolve(name);
    assertThat(Verifier.verify(file).getClass().getSimpleName()).isEqualTo(kind);
  }
}
