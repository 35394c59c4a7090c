package wattpath.viz;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The runs of a study, for a page that shows saving and gap by exponent and by size.
 *
 * @param runs those that succeeded
 * @param failed how many did not
 */
public record Sweep(List<Run> runs, int failed) {
  /**
   * One run. A saving or a gap that is not finite is left out of the charts.
   *
   * @param series the kind of run, which sets its colour
   * @param size the number of nodes or jobs
   * @param saving {@code 1 - cost / baseline}
   * @param gap {@code cost / bound - 1}
   */
  public record Run(String series, double alpha, int size, double saving, double gap) {}

  private record Page(Headline headline, List<Run> runs) {}

  public Sweep {
    runs = List.copyOf(runs);
  }

  /** Writes one self-contained page. The stream is left open. */
  public void writeHtml(String title, OutputStream out) throws IOException {
    long optimal = runs.stream().filter(run -> run.gap() <= 1e-9).count();
    List<Headline.Figure> figures =
        List.of(
            new Headline.Figure("Runs", Numbers.plain(runs.size() + failed), failed + " failed"),
            new Headline.Figure("Saving", median(Run::saving), "median, against the baseline"),
            new Headline.Figure("Gap", median(Run::gap), "median, above the bound"),
            new Headline.Figure(
                "Optimal", Numbers.plain((double) optimal), "runs met their bound"));
    Headline headline = new Headline(title, "sweep", figures, List.of());
    HtmlPage.write("sweep", title, new Page(headline, runs), out);
  }

  private String median(ToDoubleFunction<Run> measure) {
    double[] sorted =
        runs.stream().mapToDouble(measure).filter(Double::isFinite).sorted().toArray();
    int count = sorted.length;
    return Numbers.percent(
        count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2);
  }
}
