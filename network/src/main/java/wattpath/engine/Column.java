package wattpath.engine;

import org.jspecify.annotations.Nullable;

/** An option in an item's list, and the share of the item that takes it. */
final class Column<O extends Option> {
  final O option;
  double share;

  /** Rounds since the share was last above 0. */
  int idleRounds;

  @Nullable Column<O> next;

  Column(O option, double share, @Nullable Column<O> next) {
    this.option = option;
    this.share = share;
    this.next = next;
  }
}
