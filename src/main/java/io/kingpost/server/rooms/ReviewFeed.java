package io.kingpost.server.rooms;

import io.kingpost.game.Event;
import io.kingpost.game.Game;
import io.kingpost.game.Phase;
import io.kingpost.game.Plan;
import io.kingpost.game.ReviewEvent;
import io.kingpost.game.Seat;
import io.kingpost.game.Study;
import io.kingpost.server.protocol.Message;
import io.kingpost.server.protocol.ReviewMessage;
import io.kingpost.text.Lang;
import java.util.ArrayList;
import java.util.List;

/** The present state of a review, as a student who joins and as the host are told it. */
final class ReviewFeed {
  private ReviewFeed() {}

  static void resume(Game game, Client client, int seat, Lang lang) {
    Study study = game.review().of(seat);
    client.send(new ReviewMessage.Welcome(game.review().due(), study.answered()));
    ReviewEvent.Issued latest = study.latest();
    if (latest == null) {
      return;
    }
    OwnWork work = new OwnWork(game, seat, lang);
    if (latest.attempt() <= study.attempts(latest.round())) {
      client.send(work.result(latest.round(), latest.attempt()));
    } else if (game.phase() != Phase.ENDED) {
      client.send(work.question(latest.round(), latest.attempt()));
    }
  }

  static Message progress(Game game, Lang lang) {
    List<Plan.Question> questions = game.plan().questions();
    int[] answered = new int[questions.size()];
    int[] right = new int[questions.size()];
    int[] practised = new int[questions.size()];
    int started = 0;
    for (Seat seat : game.roster().seats().stream().filter(Seat::isSeated).toList()) {
      Study study = game.review().of(seat.number());
      started += study.reached() > 0 ? 1 : 0;
      for (int round = 1; round <= study.answered(); round++) {
        Event.Answered first = game.round(round).answerOf(seat.number());
        answered[round - 1]++;
        right[round - 1] += first != null && first.credit() >= 1 ? 1 : 0;
        practised[round - 1] += study.attempts(round) > 1 ? 1 : 0;
      }
    }
    List<ReviewMessage.RoundProgress> rounds = new ArrayList<>();
    for (int i = 0; i < questions.size(); i++) {
      rounds.add(
          new ReviewMessage.RoundProgress(
              i + 1, questions.get(i).title().in(lang), answered[i], right[i], practised[i]));
    }
    return new ReviewMessage.Progress(
        game.review().due(), started, answered[questions.size() - 1], rounds);
  }
}
