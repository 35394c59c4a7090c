package wattpath.sim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Holds the table of modules, and who may depend on whom. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("wattpath");

  @Test
  void modulesDependOnlyOnThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("engine")
        .definedBy("wattpath.engine..")
        .layer("network")
        .definedBy("wattpath.network..")
        .layer("topologies")
        .definedBy("wattpath.topologies..")
        .layer("scheduling")
        .definedBy("wattpath.scheduling..")
        .layer("viz")
        .definedBy("wattpath.viz..")
        .layer("sim")
        .definedBy("wattpath.sim..")
        .whereLayer("engine")
        .mayNotAccessAnyLayer()
        .whereLayer("network")
        .mayOnlyAccessLayers("engine")
        .whereLayer("topologies")
        .mayOnlyAccessLayers("engine", "network")
        .whereLayer("scheduling")
        .mayOnlyAccessLayers("engine")
        .whereLayer("viz")
        .mayOnlyAccessLayers("engine", "network", "scheduling")
        .check(CLASSES);
  }

  @Test
  void theEngineKnowsNoGraph() {
    noClasses()
        .that()
        .resideInAPackage("wattpath.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.jgrapht..")
        .check(CLASSES);
  }

  @Test
  void onlyVizDraws() {
    noClasses()
        .that()
        .resideOutsideOfPackage("wattpath.viz..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.graphstream..", "java.awt..", "javax.swing..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineKnowsOfFlags() {
    noClasses()
        .that()
        .resideOutsideOfPackage("wattpath.sim.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }

  @Test
  void thePackagesOfSimFormNoCycle() {
    slices().matching("wattpath.sim.(*)..").should().beFreeOfCycles().check(CLASSES);
  }
}
