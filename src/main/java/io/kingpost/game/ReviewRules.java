package io.kingpost.game;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rules of a review, in which each student goes at their own pace until the due date. */
public final class ReviewRules {
  /** How often one student may answer one round. */
  public static final int MAX_ATTEMPTS = 50;

  private ReviewRules() {}

  /** The decision, or null if the command is left to the rules that all modes share. */
  static @Nullable Decision decide(Game game, Command command, long now) {
    if (!game.isReview()) {
      return command instanceof ReviewCommand ? new Decision.Refused(notAReview()) : null;
    }
    boolean ended = game.phase() == Phase.ENDED;
    boolean over = ended || now > game.review().due();
    if (command instanceof Command.Answer answer) {
      return answer(game, answer, 1, over, now);
    } else if (command instanceof ReviewCommand.Practise practise) {
      return answer(game, practise.answer(), practise.attempt(), over, now);
    } else if (command instanceof ReviewCommand.Issue issue) {
      return over ? Rules.sessionEnded() : issue(game, issue, now);
    } else if (command instanceof ReviewCommand.SetDue set) {
      return over ? Rules.sessionEnded() : setDue(game, set.due(), now);
    } else if (command instanceof Command.Tick || command instanceof Command.Resume) {
      // A review that falls due with nobody in it ends when its next owner starts.
      if (over) {
        return ended ? Decision.accept() : Decision.accept(new Event.Ended());
      }
      return command instanceof Command.Resume resume
              && resume.lostMillis() > 0
              && game.opened() > 0
          ? Decision.accept(new ReviewEvent.Interrupted(resume.lostMillis()))
          : Decision.accept();
    } else if (leadsTheClass(command)) {
      return Decision.refuse(
          Refusal.Code.BAD_MESSAGE,
          "In a review, each student goes at their own pace.",
          "自主复习由学生各自掌握进度。");
    }
    return null;
  }

  public static Refusal notAReview() {
    return Refusal.of(Refusal.Code.BAD_MESSAGE, "That is only for a review.", "该操作仅适用于自主复习。");
  }

  private static boolean leadsTheClass(Command command) {
    if (command instanceof RoundCommand) {
      return !(command instanceof RoundCommand.AcceptAnswer
          || command instanceof RoundCommand.VoidRound
          || command instanceof RoundCommand.GiveExtraTime);
    }
    return command instanceof Command.Open
        || command instanceof Command.Close
        || command instanceof Command.Reveal
        || command instanceof Command.Show;
  }

  private static Decision setDue(Game game, long due, long now) {
    if (due == game.review().due()) {
      return Decision.accept();
    }
    return due > now
        ? Decision.accept(new ReviewEvent.DueSet(due))
        : Decision.refuse(Refusal.Code.BAD_MESSAGE, "That due date has passed.", "该截止时间已过。");
  }

  private static Decision issue(Game game, ReviewCommand.Issue issue, long now) {
    Optional<Seat> seat = game.roster().withSecret(issue.secretHash());
    if (seat.isEmpty()) {
      return SeatRules.seatMoved();
    }
    int round = issue.round();
    int attempt = issue.attempt();
    Study study = game.review().of(seat.get().number());
    ReviewEvent.Issued latest = study.latest();
    if (attempt <= study.attempts(round)
        || (latest != null && latest.round() == round && latest.attempt() == attempt)) {
      return Decision.accept();
    } else if (round > Math.min(study.answered() + 1, game.plan().questions().size())
        || attempt > study.attempts(round) + 1) {
      return notGiven();
    } else if (attempt > MAX_ATTEMPTS) {
      return Decision.refuse(
          Refusal.Code.CLOSED,
          "A question can be tried " + MAX_ATTEMPTS + " times at most.",
          "每题最多可作答 " + MAX_ATTEMPTS + " 次。");
    } else if (round > game.prepared()) {
      return new Decision.Unprepared();
    }
    Event issued = new ReviewEvent.Issued(round, seat.get().number(), attempt, now);
    return round > game.opened()
        ? Decision.accept(new Event.Opened(round, now), issued)
        : Decision.accept(issued);
  }

  private static Decision answer(
      Game game, Command.Answer answer, int attempt, boolean over, long now) {
    Optional<Seat> held = game.roster().withSecret(answer.secretHash());
    if (held.isEmpty()) {
      return SeatRules.seatMoved();
    }
    int seat = held.get().number();
    Review review = game.review();
    Study study = review.of(seat);
    Event.Answered earlier = review.answerOf(seat, answer.round(), attempt);
    if (earlier != null) {
      return earlier.id().equals(answer.id()) ? Decision.accept() : AnswerRules.alreadyAnswered();
    } else if (over) {
      return Rules.sessionEnded();
    } else if (answer.round() > study.reached()
        || attempt > Math.min(study.attempts(answer.round()) + 1, MAX_ATTEMPTS)) {
      return notGiven();
    }
    Round round = game.round(answer.round());
    long elapsedMillis = attempt == 1 ? review.elapsedMillis(seat, now) : 0;
    return Marking.mark(
        round.pool().marker(Review.variantOf(round.pool(), seat, attempt)).mark(answer.parts()),
        seat,
        answer,
        elapsedMillis,
        credit -> attempt == 1 ? RoundRules.points(game, round, seat, credit, elapsedMillis) : 0,
        answered ->
            attempt == 1
                ? Decision.accept(answered, new ReviewEvent.Counted(round.number(), seat))
                : Decision.accept(new ReviewEvent.Practised(answered)));
  }

  private static Decision notGiven() {
    return Decision.refuse(Refusal.Code.CLOSED, "You have not reached that question.", "你还没有做到该题。");
  }
}
