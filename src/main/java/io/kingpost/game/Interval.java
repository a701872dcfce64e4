package io.kingpost.game;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The wait before a round, under auto-run: who is ready, and when it will end. */
public final class Interval {
  private final int round;
  private final BitSet ready = new BitSet();
  private @Nullable Long endsAt;

  Interval(int round) {
    this.round = round;
  }

  /** The round that is to come. */
  public int round() {
    return round;
  }

  public @Nullable Long endsAt() {
    return endsAt;
  }

  public boolean isReady(int seat) {
    return ready.get(seat);
  }

  /** How many of those in the room are ready. */
  public int ready(Roster roster) {
    return ready.cardinality()
        - (int) roster.removed().stream().filter(seat -> isReady(seat.number())).count();
  }

  void apply(AutoRunEvent event) {
    if (event instanceof AutoRunEvent.Readied readied) {
      ready.set(readied.seat());
    } else if (event instanceof AutoRunEvent.Cued cued) {
      endsAt = cued.at();
    }
  }
}
