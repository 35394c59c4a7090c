package wattpath.topologies;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wattpath.engine.input.Column;
import wattpath.engine.input.Location;
import wattpath.engine.input.Source;
import wattpath.engine.input.Table;

/** Reads tables with a row per link or per demand. */
final class CsvReader {
  private static final List<Column> ENDS = List.of(Fields.SOURCE, Fields.TARGET);
  private static final Column ANY_VOLUME = Fields.VOLUME.asOptional();
  private static final Column ANY_TIME = Fields.TIME.asOptional();

  private CsvReader() {}

  /** A table's current row. */
  record Row(Table table) implements Values {
    @Override
    public @Nullable String text(Column field) {
      return table.optionalText(field);
    }

    @Override
    public @Nullable Double number(Column field) {
      return table.optionalNumber(field);
    }

    @Override
    public String unit(Column field) {
      return Objects.requireNonNullElse(table.optionalText(Fields.UNIT), table.unit(field));
    }

    @Override
    public Location location() {
      return table.location();
    }

    double volume(Rates rates) {
      Double volume = rate(Fields.VOLUME, rates);
      if (volume == null) {
        throw table.error("volume is missing", "give a number, or remove the row");
      }
      return DemandDraft.volume(volume, location());
    }
  }

  /** Returns the kind of table, or null if no header names a source and a target. */
  static @Nullable Format detect(Source source) {
    if (!Table.fits(source, ENDS)) {
      return null;
    }
    try (Table table = Table.open(source, linkColumns(ANY_VOLUME, ANY_TIME))) {
      if (table.has(ANY_VOLUME) && table.has(ANY_TIME)) {
        return Format.SERIES_CSV;
      }
      // A column such as "bw" may be either; the place on the command line then decides.
      boolean links =
          table.has(Fields.CAPACITY) || table.has(Fields.WEIGHT) || table.has(Fields.DELAY);
      return table.has(ANY_VOLUME) && !links ? Format.DEMANDS_CSV : Format.CSV;
    }
  }

  static void readLinks(Source source, Draft draft) {
    try (Table table = Table.open(source, linkColumns())) {
      draft.ignoreColumns(table.ignoredHeadings());
      Row row = new Row(table);
      while (table.next()) {
        String from = table.text(Fields.SOURCE);
        String to = table.text(Fields.TARGET);
        draft.nodes().mention(from, table.location());
        draft.nodes().mention(to, table.location());
        draft.links().add(row.edge(from, to, draft.rates()), LinkDraft.Kind.LINK);
      }
      if (!table.has(Fields.ONE_WAY) && draft.links().isListedBothWays()) {
        draft.warn(
            "each row is a two-way link and each is listed both ways, so all links are doubled;"
                + " if the rows are directions, use --format edge-list");
      }
    }
  }

  static void readDemands(Source source, Draft draft) {
    List<Column> columns =
        List.of(Fields.SOURCE, Fields.TARGET, Fields.VOLUME, Fields.UNIT, ANY_TIME);
    try (Table table = Table.open(source, columns)) {
      draft.ignoreColumns(table.ignoredHeadings());
      Row row = new Row(table);
      String time = null;
      while (table.next()) {
        String now = table.optionalText(ANY_TIME);
        if (time != null && !time.equals(now)) {
          throw table.error(
              "the file holds traffic at more than one time", "give it to simulate with --traffic");
        }
        time = now;
        draft
            .demands()
            .add(
                table.text(Fields.SOURCE),
                table.text(Fields.TARGET),
                row.volume(draft.rates()),
                table.location());
      }
    }
  }

  private static List<Column> linkColumns(Column... more) {
    List<Column> columns = new ArrayList<>(ENDS);
    columns.addAll(Fields.OF_LINK);
    columns.add(Fields.UNIT);
    columns.addAll(List.of(more));
    return columns;
  }
}
