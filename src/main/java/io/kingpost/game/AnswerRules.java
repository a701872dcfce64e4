package io.kingpost.game;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.grading.Mark;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules for taking and grading an answer. */
final class AnswerRules {
  private static final int MAX_CHANGES = 20;

  private AnswerRules() {}

  static Decision answer(Game game, Command.Answer answer, long now) {
    Optional<Seat> seat = game.roster().withSecret(answer.secretHash());
    if (seat.isEmpty()) {
      return SeatRules.seatMoved();
    }
    if (answer.round() > game.opened()) {
      return Decision.refuse(Refusal.Code.CLOSED, "That question has not opened.", "该题尚未开始。");
    }
    Round round = game.round(answer.round());
    int number = seat.get().number();
    Event.Answered earlier = round.answerOf(number);
    List<String> replaced = round.replacedIds(number);
    if (earlier != null && (earlier.id().equals(answer.id()) || replaced.contains(answer.id()))) {
      return Decision.accept();
    }
    boolean mayChange = game.has(Setting.CHANGE_ANSWERS) && replaced.size() < MAX_CHANGES;
    if (round.hasVoted(number) && !mayChange) {
      return Decision.refuse(
          Refusal.Code.ALREADY_ANSWERED, "You have already answered this question.", "你已提交过本题答案。");
    }
    if (answer.round() < game.opened()
        || game.phase() != Phase.OPEN
        || RoundRules.isLate(game, round, number, now)) {
      return Decision.refuse(Refusal.Code.CLOSED, "This question has closed.", "本题已截止。");
    }
    return grade(game, round, seat.get(), answer, now);
  }

  private static Decision grade(
      Game game, Round round, Seat seat, Command.Answer answer, long now) {
    Map<String, Mark> marks =
        round.pool().marker(round.pool().variantOf(seat.number())).mark(answer.parts());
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
      } else if (mark instanceof Mark.Graded graded) {
        given.set(part.getKey(), typed);
        credits.put(part.getKey(), graded.credit());
        if (!graded.remarks().isEmpty()) {
          remarks.put(part.getKey(), graded.remarks());
        }
        sum += graded.credit();
      }
    }
    double credit = sum / marks.size();
    long elapsedMillis = round.elapsedMillis(now);
    int points = RoundRules.points(game, round, seat.number(), credit, elapsedMillis);
    Event answered =
        new Event.Answered(
            round.number(),
            seat.number(),
            answer.id(),
            new String(Codec.write(given), UTF_8),
            credits,
            remarks,
            credit,
            points,
            elapsedMillis);
    boolean last = !game.has(Setting.CHANGE_ANSWERS) && round.votes() + 1 == game.roster().size();
    return last
        ? Decision.accept(answered, new Event.Closed(round.number()))
        : Decision.accept(answered);
  }
}
