package io.kingpost.game;

import java.util.List;
import java.util.Optional;

/** The rules for taking and grading an answer. */
final class AnswerRules {
  private static final int MAX_CHANGES = 20;

  private AnswerRules() {}

  static Decision answer(Game game, Command.Answer answer, long now) {
    Optional<Seat> seat = game.roster().withSecret(answer.secretHash());
    if (seat.isEmpty()) {
      return SeatRules.seatless(game, answer.secretHash());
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
      return alreadyAnswered();
    }
    if (answer.round() < game.opened()
        || game.phase() != Phase.OPEN
        || RoundRules.isLate(game, round, number, now)) {
      return Decision.refuse(Refusal.Code.CLOSED, "This question has closed.", "本题已截止。");
    }
    return grade(game, round, seat.get(), answer, now);
  }

  static Decision alreadyAnswered() {
    return Decision.refuse(
        Refusal.Code.ALREADY_ANSWERED, "You have already answered this question.", "你已提交过本题答案。");
  }

  private static Decision grade(
      Game game, Round round, Seat seat, Command.Answer answer, long now) {
    long elapsedMillis = round.elapsedMillis(now);
    boolean last =
        !game.has(Setting.CHANGE_ANSWERS)
            && game.roster().answered(round) + 1 == game.roster().size();
    return Marking.mark(
        round.pool().marker(round.pool().variantOf(seat.number())).mark(answer.parts()),
        seat.number(),
        answer,
        elapsedMillis,
        credit -> RoundRules.points(game, round, seat.number(), credit, elapsedMillis),
        answered ->
            last
                ? Decision.accept(answered, new Event.Closed(round.number()))
                : Decision.accept(answered));
  }
}
