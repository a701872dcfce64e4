package io.kingpost.game;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a game's state that only a review has. */
public final class Review {
  private static final Study NOT_BEGUN = new Study();

  private final Game game;
  private final Map<Integer, Study> studies = new HashMap<>();
  private long due;
  private long lostMillis;
  private @Nullable Ladder ladder;

  Review(Game game, @Nullable Long due) {
    this.game = game;
    this.due = due == null ? Long.MAX_VALUE : due;
  }

  /** When the review ends, in epoch milliseconds. */
  public long due() {
    return due;
  }

  public Study of(int seat) {
    return studies.getOrDefault(seat, NOT_BEGUN);
  }

  /** The standings by first attempts. */
  public Ladder ladder() {
    if (ladder == null) {
      ladder = new Ladder(game.standingsAfter(game.opened()));
    }
    return ladder;
  }

  /** The answer of one attempt, if it has one. */
  public Event.@Nullable Answered answerOf(int seat, int round, int attempt) {
    if (attempt > of(seat).attempts(round)) {
      return null;
    }
    return attempt == 1
        ? game.round(round).answerOf(seat)
        : of(seat).practice(round).get(attempt - 2);
  }

  /** The variant of an attempt. None comes twice until the round's variants have all been used. */
  public static int variantOf(Pool pool, int seat, int attempt) {
    return pool.variantOf(seat + attempt - 1);
  }

  /** How long a student has had the round that they have reached. */
  long elapsedMillis(int seat, long now) {
    return Math.max(0, now - lostMillis - of(seat).reachedAt());
  }

  /** Takes in any event, before the rest of the game does. */
  void apply(Event event) {
    if (event instanceof ReviewEvent.Issued issued) {
      begun(issued.seat()).issue(issued, lostMillis);
    } else if (event instanceof ReviewEvent.Counted counted) {
      begun(counted.seat()).count(counted.round());
      if (ladder != null) {
        ladder.add(counted.seat(), game.round(counted.round()).pointsOf(counted.seat()));
      }
    } else if (event instanceof ReviewEvent.Practised practised) {
      begun(practised.answer().seat()).practise(practised.answer());
    } else if (event instanceof ReviewEvent.Interrupted interrupted) {
      lostMillis += interrupted.lostMillis();
    } else if (event instanceof ReviewEvent.DueSet set) {
      due = set.due();
    } else if (!(event instanceof Event.Answered || event instanceof Event.Joined)) {
      // Anything else is rare, and may have changed points or seats.
      ladder = null;
    }
  }

  private Study begun(int seat) {
    return studies.computeIfAbsent(seat, unused -> new Study());
  }
}
