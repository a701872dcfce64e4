package io.kingpost.cluster;

import io.kingpost.game.Event;
import io.kingpost.store.Commit;
import java.util.List;
import java.util.stream.Stream;

/** A session's log up to commit {@code seq}. */
record History(long seq, List<Event> events) {
  static final History NONE = new History(0, List.of());

  /** This history with the commits that follow it. */
  History and(List<Commit> later) {
    return new History(
        seq + later.size(),
        Stream.concat(events.stream(), Commit.eventsOf(later).stream()).toList());
  }
}
