package wattpath.sim.sweep;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wattpath.engine.input.Numbers;
import wattpath.engine.input.Rows;
import wattpath.engine.input.Source;
import wattpath.engine.output.CsvOutput;
import wattpath.sim.sweep.Outcome.Status;

/** The rows of one plan as CSV: what was asked, then what was measured. A row is one line. */
final class RowTable {
  private static final List<String> LEADING = List.of("run", "group", "command", "input");
  private static final Pattern WORD_START = Pattern.compile("[-_](.)");

  private final Plan plan;
  private final List<String> flags;

  RowTable(Plan plan) {
    this.plan = plan;
    flags =
        plan.runs().stream()
            .flatMap(run -> run.flags().stream())
            .map(Run.Argument::name)
            .distinct()
            .toList();
  }

  List<String> header() {
    List<String> measures = Stream.of(Measure.values()).map(m -> heading(m.name())).toList();
    List<String> header = new ArrayList<>(LEADING);
    for (String flag : flags) {
      String heading = heading(flag);
      header.add(measures.contains(heading) ? heading + "Flag" : heading);
    }
    header.add("status");
    header.addAll(measures);
    header.add("message");
    return header;
  }

  void write(Row row, CsvOutput csv) {
    Run run = plan.run(row.run());
    csv.number(run.number()).text(oneLine(run.group())).text(run.command());
    csv.text(oneLine(run.input().value()));
    for (String flag : flags) {
      String value = run.value(flag);
      // Text that starts with a minus would be escaped as a formula.
      if (value.startsWith("-") && !Double.isNaN(Numbers.parseOrNaN(value))) {
        csv.number(Numbers.parseOrNaN(value));
      } else {
        csv.text(oneLine(value));
      }
    }
    csv.text(row.outcome().status().toString());
    for (Measure measure : Measure.values()) {
      csv.number(row.outcome().get(measure));
    }
    csv.text(oneLine(row.outcome().message())).endRow();
  }

  /** Reads back what {@link #write} wrote, under its header. */
  List<Row> read(Source source) {
    List<Row> read = new ArrayList<>();
    try (Rows rows = Rows.open(source, ',')) {
      rows.next();
      while (rows.next()) {
        read.add(parse(rows));
      }
    }
    return read;
  }

  private Row parse(Rows rows) {
    int column = LEADING.size() + flags.size();
    double run = Numbers.parseOrNaN(rows.text(0));
    String word = rows.text(column++);
    Status status =
        Stream.of(Status.values()).filter(s -> s.toString().equals(word)).findAny().orElse(null);
    if (status == null || !(run >= 1 && run <= plan.runs().size())) {
      throw rows.location().error("this row is damaged", "delete the line to repeat its run");
    }
    Map<Measure, Double> measures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      if (!rows.text(column).isEmpty()) {
        measures.put(measure, rows.number(column, heading(measure.name())));
      }
      column++;
    }
    return new Row((int) run, new Outcome(status, measures, rows.text(column)));
  }

  /** Names a column as the other result files do: {@code lowerBound}, {@code maxUtilization}. */
  private static String heading(String name) {
    return WORD_START
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }
}
