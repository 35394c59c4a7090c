package wattpath.topologies;

import org.jspecify.annotations.Nullable;
import wattpath.engine.input.Location;
import wattpath.engine.input.Names;
import wattpath.network.Link;

/** What SNDlib's two formats mean alike. */
final class Sndlib {
  static final String MODULE = "installable module";
  static final String PATH = "admissible path";
  static final String HOP_LIMIT = "hop limit";

  private Sndlib() {}

  static void unit(String name, Location where, Draft draft) {
    Unit unit = Unit.find(name);
    if (unit != null) {
      draft.rates().declare(unit);
    } else if (!name.isEmpty()) {
      draft.warn(
          "the unit "
              + Names.quote(name)
              + " on line "
              + where.line()
              + " is unknown, so none is assumed");
    }
  }

  static void link(
      @Nullable String id,
      String source,
      String target,
      @Nullable Double capacity,
      Location where,
      Draft draft) {
    Link.Direction direction =
        where.check(() -> new Link.Direction(Values.stated(capacity), null, null));
    draft
        .links()
        .add(LinkDraft.Edge.plain(id, source, target, direction, where), LinkDraft.Kind.LINK);
  }

  /** A network does not say whether it is directed; one that lists every link both ways is. */
  static void finish(Draft draft) {
    if (draft.links().isListedBothWays()) {
      draft.links().takeAsArcs();
      draft.warn("every link is listed both ways, so each pair is taken as one two-way link");
    }
  }
}
