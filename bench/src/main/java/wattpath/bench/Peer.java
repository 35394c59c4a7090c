package wattpath.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A solver of OR-Tools. Each run is a process of its own, timed from the finished model on. */
enum Peer {
  HIGHS_SIMPLEX("HiGHS simplex", "HIGHS_LP", false, "solver=simplex"),
  HIGHS_INTERIOR("HiGHS interior point", "HIGHS_LP", false, "solver=ipm\nrun_crossover=off"),
  GLOP("GLOP", "GLOP", false, "use_dual_simplex:true"),
  PDLP(
      "PDLP",
      "PDLP",
      false,
      "termination_criteria{simple_optimality_criteria{eps_optimal_relative:1e-4 eps_optimal_absolute:1e-4}}"),
  HIGHS("HiGHS", "HIGHS", true, ""),
  SCIP("SCIP", "SCIP", true, ""),
  CP_SAT("CP-SAT", "CP_SAT", true, "");

  /** Time for a process to build its model, and to notice its limit. */
  private static final double GRACE_SECONDS = 12;

  final String title;
  final boolean integer;
  private final String id;
  private final String parameters;

  /**
   * What a peer is asked.
   *
   * @param maxLoad for equal demands, where the chords end; 0 asks for the sleep model
   * @param gap an integer solver may stop at this relative gap
   */
  record Task(
      String topology, String demands, double alpha, int maxLoad, double gap, double seconds) {}

  /** A peer's best objective, NaN if it had none within the limit, and its time. */
  record Answer(Peer peer, double power, double seconds) {}

  Peer(String title, String id, boolean integer, String parameters) {
    this.title = title;
    this.id = id;
    this.integer = integer;
    this.parameters = parameters;
  }

  /** Returns the answers of the integer or of the LP solvers. */
  static List<Answer> solveAll(Lab lab, boolean integer, Task task) {
    return Arrays.stream(values())
        .filter(peer -> lab.peers() && peer.integer == integer)
        .map(peer -> peer.solve(lab, task))
        .toList();
  }

  private Answer solve(Lab lab, Task task) {
    List<String> command =
        Stream.of(
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                System.getProperty("java.class.path"),
                Peer.class.getName(),
                name(),
                task.topology(),
                task.demands(),
                task.alpha(),
                task.maxLoad(),
                task.gap(),
                task.seconds())
            .map(String::valueOf)
            .toList();
    Outcome outcome =
        lab.median(command, task.seconds() + GRACE_SECONDS, each -> each.figure("seconds"));
    double power = outcome.figure("power");
    return new Answer(
        this,
        Double.isNaN(power) ? outcome.figure("Primal bound") : power,
        outcome.figure("seconds"));
  }

  /** The process: takes a peer's name and the fields of a task. */
  public static void main(String[] args) {
    valueOf(args[0])
        .solveHere(
            new Task(
                args[1],
                args[2],
                Double.parseDouble(args[3]),
                Integer.parseInt(args[4]),
                Double.parseDouble(args[5]),
                Double.parseDouble(args[6])));
  }

  private void solveHere(Task task) {
    Loader.loadNativeLibraries();
    MPSolver solver =
        Objects.requireNonNull(MPSolver.createSolver(id), "this OR-Tools has no " + title);
    FlowModel model =
        new FlowModel(solver, Lab.read(task.topology(), task.demands(), task.alpha()), integer);
    if (task.maxLoad() > 0) {
      model.equalDemands(task.maxLoad());
    } else {
      model.sleep();
    }
    solver.setTimeLimit((long) (1000 * task.seconds()));
    // SCIP's concurrent mode only races copies of itself, and the other simplex codes are serial.
    if (this == PDLP || this == CP_SAT) {
      solver.setNumThreads(Lab.THREADS);
    }
    if (this == HIGHS) {
      solver.enableOutput();
    }
    solver.setSolverSpecificParametersAsString(parameters);
    MPSolverParameters limits = new MPSolverParameters();
    limits.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, task.gap());
    long started = System.nanoTime();
    boolean answered = answers(solver, limits);
    System.out.println("\nseconds " + (System.nanoTime() - started) * 1e-9);
    if (answered) {
      System.out.println("power " + solver.objective().value());
    }
  }

  private boolean answers(MPSolver solver, MPSolverParameters limits) {
    try {
      MPSolver.ResultStatus status = solver.solve(limits);
      return status == MPSolver.ResultStatus.OPTIMAL
          || (integer && status == MPSolver.ResultStatus.FEASIBLE);
    } catch (IllegalArgumentException e) {
      // At its time limit HiGHS returns a status that the Java binding lacks. Its log has the
      // answer.
      return false;
    }
  }
}
