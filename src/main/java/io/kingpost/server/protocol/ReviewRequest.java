package io.kingpost.server.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.game.ReviewCommand;
import io.kingpost.input.BadInput;

/** What a student asks for at their own pace: in a review, or looking back on any session. */
public sealed interface ReviewRequest extends Request {
  record Next() implements ReviewRequest {}

  /** Asks for another attempt at an answered round. */
  record Practise(int round) implements ReviewRequest {}

  /** The answer of an attempt after the first. */
  record PracticeAnswer(Request.Answer answer, int attempt) implements ReviewRequest {}

  record Summary() implements ReviewRequest {}

  /** Asks for the student's own problem of an earlier round, with its result and solution. */
  record Recall(int round) implements ReviewRequest {}

  /** An answer as it is, unless its message names a later attempt. */
  static Request ofAttempt(Request.Answer answer, JsonNode attempt) {
    if (attempt.isMissingNode() || attempt.isNull()) {
      return answer;
    } else if (!attempt.canConvertToExactIntegral()
        || !attempt.canConvertToInt()
        || attempt.intValue() < 1) {
      throw new BadInput("attempt must be a whole number from 1");
    }
    return attempt.intValue() == 1 ? answer : new PracticeAnswer(answer, attempt.intValue());
  }

  /** The host's change of the due date. */
  static Request ofDue(JsonNode due) {
    if (!due.canConvertToExactIntegral() || !due.canConvertToLong()) {
      throw new BadInput("due must be a time in epoch milliseconds");
    }
    return new Request.Control(new ReviewCommand.SetDue(due.longValue()));
  }
}
