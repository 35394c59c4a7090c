package wattpath.topologies;

import java.util.List;
import wattpath.engine.input.Column;

/** The names by which tables and graph formats give the attributes of links and demands. */
final class Fields {
  static final Column SOURCE =
      Column.required(
          "source",
          "src",
          "from",
          "origin",
          "source node",
          "src node",
          "from node",
          "source id",
          "ingress",
          "node1",
          "node a",
          "a end",
          "tail",
          "u");
  static final Column TARGET =
      Column.required(
          "target",
          "dst",
          "to",
          "destination",
          "dest",
          "tgt",
          "sink",
          "target node",
          "dst node",
          "to node",
          "destination node",
          "target id",
          "egress",
          "node2",
          "node b",
          "b end",
          "z end",
          "head",
          "v");
  static final Column VOLUME =
      Column.required(
          "volume",
          "demand",
          "traffic",
          "demand value",
          "vol",
          "bw",
          "bandwidth",
          "rate",
          "value",
          "amount",
          "load",
          "flow",
          "size",
          "throughput");
  static final Column TIME = Column.required("time", "timestamp", "datetime", "date", "time utc");
  static final Column UNIT = Column.optional("unit", "units");

  static final Column ID = Column.optional("id", "link id", "link", "edge id");
  static final Column CAPACITY =
      Column.optional("capacity", "cap", "bandwidth", "bw", "link capacity", "speed", "link speed");
  static final Column WEIGHT =
      Column.optional("weight", "igp weight", "metric", "igp metric", "igp", "ospf cost", "cost");
  static final Column DELAY = Column.optional("delay", "latency");
  static final Column ALPHA = Column.optional("alpha", "exponent");
  static final Column COEFFICIENT = Column.optional("coefficient", "coeff", "coef");
  static final Column IDLE = Column.optional("idle", "idle power", "static power");
  static final Column REVERSE_CAPACITY = Column.optional("reverse_capacity");
  static final Column REVERSE_WEIGHT = Column.optional("reverse_weight");
  static final Column REVERSE_DELAY = Column.optional("reverse_delay");
  static final Column ONE_WAY = Column.optional("one_way");

  /** The optional attributes of a link. */
  static final List<Column> OF_LINK =
      List.of(
          ID,
          CAPACITY,
          WEIGHT,
          DELAY,
          ALPHA,
          COEFFICIENT,
          IDLE,
          REVERSE_CAPACITY,
          REVERSE_WEIGHT,
          REVERSE_DELAY,
          ONE_WAY);

  private Fields() {}
}
