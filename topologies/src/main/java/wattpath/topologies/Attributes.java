package wattpath.topologies;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wattpath.engine.input.Column;
import wattpath.engine.input.Heading;
import wattpath.engine.input.Location;
import wattpath.engine.input.Names;
import wattpath.engine.input.Numbers;
import wattpath.network.Node;

/** The attributes of a node or an edge in a graph format, found by name in any letter case. */
final class Attributes implements Values {
  private static final Column LABEL = Column.optional("label", "name");
  private static final Column LONGITUDE = Column.optional("longitude", "lon", "lng", "long");
  private static final Column LATITUDE = Column.optional("latitude", "lat");
  private static final Column X = Column.optional("x");
  private static final Column Y = Column.optional("y");
  private static final Column ZOO_BITS = Column.optional("LinkSpeedRaw");
  private static final Column ZOO_UNIT = Column.optional("LinkSpeedUnits");

  private record Entry(Heading heading, String value) {}

  private final Location where;
  private final Map<String, Entry> entries = new HashMap<>();

  Attributes(Location where) {
    this.where = where;
  }

  /** Sets an attribute. Python's NaN counts as absent. */
  void put(String name, String value) {
    String text = Names.clean(value);
    Heading heading = Heading.of(name);
    if (!text.isEmpty() && !(text.equalsIgnoreCase("nan") && LABEL.rank(name) < 0)) {
      entries.put(Names.key(heading.name()), new Entry(heading, text));
    }
  }

  /** Takes these attributes of a whole graph as stating the unit of its rates, if they do. */
  void declareUnit(Rates rates) {
    Unit unit = Unit.find(Objects.requireNonNullElse(text(Fields.UNIT), ""));
    if (unit != null) {
      rates.declare(unit);
    }
  }

  @Nullable String label() {
    return text(LABEL);
  }

  /** Returns null where a coordinate is missing or unreadable, as only a drawing needs them. */
  Node.@Nullable Position position() {
    Node.Position globe = position(text(LONGITUDE), text(LATITUDE), true);
    return globe != null ? globe : position(text(X), text(Y), false);
  }

  static Node.@Nullable Position position(
      @Nullable String x, @Nullable String y, boolean geographic) {
    double east = x == null ? Double.NaN : Numbers.parseOrNaN(x);
    double north = y == null ? Double.NaN : Numbers.parseOrNaN(y);
    return Double.isNaN(east) || Double.isNaN(north)
        ? null
        : new Node.Position(east, north, geographic);
  }

  @Override
  public @Nullable String text(Column field) {
    Entry entry = find(field);
    return entry == null ? null : entry.value();
  }

  @Override
  public @Nullable Double number(Column field) {
    String text = text(field);
    if (text != null && field.equals(Fields.DELAY) && text.endsWith("ms")) {
      text = text.substring(0, text.length() - 2);
    }
    return text == null ? null : Numbers.parse(text, field.name(), where);
  }

  @Override
  public String unit(Column field) {
    Entry entry = find(field);
    return entry == null || entry.heading().unit().isEmpty()
        ? Objects.requireNonNullElse(text(ZOO_UNIT), "")
        : entry.heading().unit();
  }

  @Override
  public @Nullable Double rate(Column field, Rates rates) {
    if (field.equals(Fields.CAPACITY) && (text(ZOO_BITS) != null || text(ZOO_UNIT) != null)) {
      rates.prefer(Unit.MBIT_PER_SECOND);
      Double bits = number(ZOO_BITS);
      if (bits != null) {
        return rates.convert(bits, Unit.BIT_PER_SECOND, where);
      }
    }
    return Values.super.rate(field, rates);
  }

  @Override
  public Location location() {
    return where;
  }

  private @Nullable Entry find(Column field) {
    for (String key : field.keys()) {
      Entry entry = entries.get(key);
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }
}
