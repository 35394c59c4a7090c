package wattpath.bench;

/** Time and memory of whole runs, from the smallest to the largest. */
final class ScaleSuite {
  private ScaleSuite() {}

  static void startup(Lab lab) {
    begin("Start-up");
    measure(lab, "20 nodes, 10 demands", "route", "geometric:n=20", "--demands", "random:10");
    measure(lab, "50 nodes, 100 demands", "route", "geometric:n=50", "--demands", "random:100");
    measure(lab, "polska", "route", lab.file("data/sndlib/polska.xml"));
  }

  static void run(Lab lab) {
    begin("Scale");
    int[] nodes = {200, 632, 2000};
    for (int step = 0, demands = 10_000; step < nodes.length; step++, demands *= 10) {
      measure(
          lab,
          "geometric, " + nodes[step] + " nodes, " + demands + " gravity demands, gap 0.001",
          "route",
          "geometric:n=" + nodes[step],
          "--demands",
          "gravity:" + demands,
          "--gap",
          1e-3);
    }
    for (int demands = 1000; demands <= 100_000; demands *= 10) {
      measure(
          lab,
          "Rocketfuel 2914, " + demands + " random demands",
          "route",
          lab.file("data/rocketfuel/2914.cch"),
          "--demands",
          "random:" + demands);
    }
    String stem = lab.file("data/repetita/rf1239_real_hard");
    measure(lab, "rf1239, 95750 demands", "route", stem + ".graph", "--demands", stem + ".demands");
    for (int jobs = 100; jobs <= 10_000; jobs *= 10) {
      measure(
          lab,
          jobs + " jobs on 16 processors, non-migratory",
          "schedule",
          "mixed:n=" + jobs + ",m=16");
    }
    for (int jobs = 20; jobs <= 2000; jobs *= 10) {
      measure(
          lab,
          jobs + " jobs on 8 processors, migratory",
          "schedule",
          "mixed:n=" + jobs + ",m=8",
          "--variant",
          "migratory");
    }
    for (int jobs = 1000; jobs <= 100_000; jobs *= 10) {
      measure(
          lab,
          "LCG log, " + jobs + " jobs on 1 processor",
          "schedule",
          lab.file("data/swf/LCG.swf.gz"),
          "--processors",
          1,
          "--jobs",
          jobs);
    }
  }

  private static void begin(String title) {
    Table.begin(title, "Input", "Gap", "Whole process", "Peak memory");
  }

  private static void measure(Lab lab, String title, Object... arguments) {
    Outcome outcome = lab.wattpath(arguments);
    Table.row(
        title,
        Table.percent(outcome.figure("Gap") / 100),
        Table.seconds(outcome.seconds()),
        Table.number(outcome.megabytes(), 3) + " MB");
  }
}
