package io.kingpost.game;

import com.fasterxml.jackson.annotation.JsonTypeName;

/**
 * What happens only in a review. A first attempt is an ordinary {@link Event.Answered}, and a round
 * is {@link Event.Opened} when the first student reaches it.
 */
public sealed interface ReviewEvent extends Event {
  /** A student was given a problem. Attempts count from 1, and each has the next variant. */
  @JsonTypeName("issued")
  record Issued(int round, int seat, int attempt, long at) implements ReviewEvent {}

  /** Follows a first attempt's answer, which counts at once as there is no reveal to wait for. */
  @JsonTypeName("counted")
  record Counted(int round, int seat) implements ReviewEvent {}

  /** The answer of a later attempt, which earns no points. */
  @JsonTypeName("practised")
  record Practised(Event.Answered answer) implements ReviewEvent {}

  /** No server ran the review for a while, which is left out of the time that answers take. */
  @JsonTypeName("review-resumed")
  record Interrupted(long lostMillis) implements ReviewEvent {}

  @JsonTypeName("due-set")
  record DueSet(long due) implements ReviewEvent {}
}
