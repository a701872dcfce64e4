package io.kingpost.game;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How credit becomes points. */
public enum Scoring {
  @JsonProperty("accuracy")
  ACCURACY,
  @JsonProperty("speed")
  SPEED;

  /** The points that this credit earns before any are lost to time. */
  public static int forCorrectness(double credit, Plan.Question question) {
    return ACCURACY.points(credit, 0, question);
  }

  /** The points for an answer given after {@code elapsedMillis} of a question's time. */
  int points(double credit, long elapsedMillis, Plan.Question question) {
    double used = Math.min(1, elapsedMillis / (question.seconds() * 1000.0));
    double share = this == SPEED ? 1 - used / 2 : 1;
    return (int) Math.round(question.weight() * Math.round(1000 * credit * share));
  }
}
