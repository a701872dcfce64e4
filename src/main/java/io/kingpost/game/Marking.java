package io.kingpost.game;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.grading.Mark;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;

/** Turns the marks of an answer's parts into its grade. */
final class Marking {
  private Marking() {}

  /**
   * Refuses an answer that cannot be read, and otherwise leaves the decision to {@code graded}.
   *
   * @param points what a credit earns
   */
  static Decision mark(
      Map<String, Mark> marks,
      int seat,
      Command.Answer answer,
      long elapsedMillis,
      DoubleToIntFunction points,
      Function<Event.Answered, Decision> graded) {
    ObjectNode given = answer.parts().objectNode();
    Map<String, Double> credits = new HashMap<>();
    Map<String, List<String>> remarks = new HashMap<>();
    double sum = 0;
    for (Map.Entry<String, Mark> part : marks.entrySet()) {
      JsonNode typed = answer.parts().path(part.getKey());
      Mark mark = part.getValue();
      if (mark instanceof Mark.Unreadable unreadable) {
        return new Decision.Refused(
            new Refusal(Refusal.Code.UNREADABLE, unreadable.reason(), part.getKey()));
      } else if (mark instanceof Mark.Graded read) {
        given.set(part.getKey(), typed);
        credits.put(part.getKey(), read.credit());
        if (!read.remarks().isEmpty()) {
          remarks.put(part.getKey(), read.remarks());
        }
        sum += read.credit();
      }
    }
    double credit = sum / marks.size();
    return graded.apply(
        new Event.Answered(
            answer.round(),
            seat,
            answer.id(),
            new String(Codec.write(given), UTF_8),
            credits,
            remarks,
            credit,
            points.applyAsInt(credit),
            elapsedMillis));
  }
}
