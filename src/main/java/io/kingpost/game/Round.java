package io.kingpost.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A round that has been opened, and its answers. */
public final class Round {
  private final int number;
  private final Plan.Question question;
  private final Pool pool;
  private final List<Event.Answered> answers = new ArrayList<>();
  private Event.@Nullable Answered[] bySeat = new Event.Answered[0];
  private long startedAt;

  Round(int number, Plan.Question question, Pool pool, long startedAt) {
    this.number = number;
    this.question = question;
    this.pool = pool;
    this.startedAt = startedAt;
  }

  public int number() {
    return number;
  }

  public Plan.Question question() {
    return question;
  }

  public Pool pool() {
    return pool;
  }

  public long deadline() {
    return startedAt + question.seconds() * 1000L;
  }

  /** The answers in order of arrival. */
  public List<Event.Answered> answers() {
    return Collections.unmodifiableList(answers);
  }

  public Event.@Nullable Answered answerOf(int seat) {
    return seat < bySeat.length ? bySeat[seat] : null;
  }

  public int pointsOf(int seat) {
    Event.Answered answer = answerOf(seat);
    return answer == null ? 0 : answer.points();
  }

  /** How long students have had, which leaves out any time when no server ran the round. */
  long elapsedMillis(long now) {
    return Math.max(0, now - startedAt);
  }

  void add(Event.Answered answer) {
    if (answer.seat() >= bySeat.length) {
      bySeat = Arrays.copyOf(bySeat, answer.seat() * 3 / 2 + 8);
    }
    bySeat[answer.seat()] = answer;
    answers.add(answer);
  }

  void putBack(long millis) {
    startedAt += millis;
  }
}
