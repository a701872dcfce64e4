package io.kingpost.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One student's way through a review. Rounds are first answered in order. */
public final class Study {
  private final Map<Integer, List<Event.Answered>> practice = new HashMap<>();
  private ReviewEvent.@Nullable Issued latest;
  private int answered;
  private int reached;
  private long reachedAt;

  Study() {}

  /** How many rounds have their first answer. */
  public int answered() {
    return answered;
  }

  /** The last round that the student has been given. */
  public int reached() {
    return reached;
  }

  /** The problem that the student was last given, answered or not. */
  public ReviewEvent.@Nullable Issued latest() {
    return latest;
  }

  /** The answers to a round after the first, in order. */
  public List<Event.Answered> practice(int round) {
    return Collections.unmodifiableList(practice.getOrDefault(round, List.of()));
  }

  /** How many attempts at a round have been answered. */
  public int attempts(int round) {
    return round > answered ? 0 : 1 + practice(round).size();
  }

  /** When the last round was first given, by a clock that stops while no server runs. */
  long reachedAt() {
    return reachedAt;
  }

  void issue(ReviewEvent.Issued issued, long lostMillis) {
    latest = issued;
    if (issued.round() > reached) {
      reached = issued.round();
      reachedAt = issued.at() - lostMillis;
    }
  }

  void count(int round) {
    answered = round;
  }

  void practise(Event.Answered answer) {
    practice.computeIfAbsent(answer.round(), unused -> new ArrayList<>()).add(answer);
  }
}
