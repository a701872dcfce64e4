package io.kingpost.server.rooms;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.kingpost.cluster.Replica;
import io.kingpost.game.Codec;
import io.kingpost.game.Command;
import io.kingpost.game.Game;
import io.kingpost.game.Phase;
import io.kingpost.game.Refusal;
import io.kingpost.game.ReviewCommand;
import io.kingpost.game.ReviewRules;
import io.kingpost.game.Seat;
import io.kingpost.game.Study;
import io.kingpost.server.protocol.Frame;
import io.kingpost.server.protocol.Message;
import io.kingpost.server.protocol.Request;
import io.kingpost.server.protocol.ReviewRequest;
import io.kingpost.text.Lang;
import io.vertx.core.Future;
import java.util.Optional;

/**
 * Carries out one request of a student who goes at their own pace. Only the socket that asked is
 * told anything.
 */
public final class Tutor {
  private static final Future<Optional<Refusal>> DONE = Future.succeededFuture(Optional.empty());

  private final Replica replica;
  private final Game game;
  private final Client client;
  private final String secretHash;
  private final int seat;
  private final OwnWork work;

  private Tutor(Replica replica, Client client, String secretHash, Seat seat, Lang lang) {
    this.replica = replica;
    this.client = client;
    this.secretHash = secretHash;
    this.seat = seat.number();
    game = replica.game();
    work = new OwnWork(game, seat.number(), lang);
  }

  /** Takes a {@link ReviewRequest}, or an answer in a review. */
  public static Future<Optional<Refusal>> carryOut(
      Replica replica, Client client, String secretHash, Lang lang, Request request) {
    return replica
        .game()
        .roster()
        .withSecret(secretHash)
        .map(seat -> new Tutor(replica, client, secretHash, seat, lang).serve(request))
        .orElseGet(
            () -> refuse(Refusal.of(Refusal.Code.FORBIDDEN, "Join a session first.", "请先加入测验。")));
  }

  private Future<Optional<Refusal>> serve(Request request) {
    if (request instanceof ReviewRequest.Summary) {
      return send(work.summary());
    } else if (request instanceof ReviewRequest.Recall recall) {
      return recall.round() <= work.solved() ? send(work.recalled(recall.round())) : unsolved();
    } else if (!game.isReview()) {
      return refuse(ReviewRules.notAReview());
    } else if (request instanceof Request.Answer answer) {
      return answer(answer, 1);
    } else if (request instanceof ReviewRequest.PracticeAnswer practice) {
      return answer(practice.answer(), practice.attempt());
    } else if (request instanceof ReviewRequest.Practise practise) {
      return practise(practise.round());
    }
    return next();
  }

  private Future<Optional<Refusal>> next() {
    int round = study().answered() + 1;
    if (game.phase() == Phase.ENDED || round > game.plan().questions().size()) {
      return send(work.finished());
    }
    return issue(round, 1)
        .compose(
            refusal -> {
              if (refusal.isPresent() && game.phase() != Phase.ENDED) {
                return refuse(refusal.get());
              }
              // The seat may have answered through another node, unknown here until now.
              boolean stale = refusal.isPresent() || study().answered() >= round;
              return stale ? next() : send(work.question(round, 1));
            });
  }

  private Future<Optional<Refusal>> practise(int round) {
    int attempt = study().attempts(round) + 1;
    if (attempt == 1) {
      return unsolved();
    }
    return issue(round, attempt)
        .compose(
            refusal -> {
              if (refusal.isPresent()) {
                return refuse(refusal.get());
              }
              boolean stale = study().attempts(round) >= attempt;
              return stale ? practise(round) : send(work.question(round, attempt));
            });
  }

  private Future<Optional<Refusal>> issue(int round, int attempt) {
    return replica.ask(new ReviewCommand.Issue(secretHash, round, attempt));
  }

  private Future<Optional<Refusal>> answer(Request.Answer answer, int attempt) {
    String id = new String(Codec.write(answer.id()), UTF_8);
    Command.Answer command = new Command.Answer(secretHash, id, answer.round(), answer.parts());
    return replica
        .ask(attempt == 1 ? command : new ReviewCommand.Practise(command, attempt))
        .compose(
            refusal -> {
              if (refusal.isPresent()) {
                return refuse(refusal.get());
              }
              client.send(new Message.Ack(id, answer.round()));
              return send(work.result(answer.round(), attempt));
            });
  }

  private Study study() {
    return game.review().of(seat);
  }

  private Future<Optional<Refusal>> send(Frame frame) {
    client.send(frame);
    return DONE;
  }

  private static Future<Optional<Refusal>> unsolved() {
    return refuse(
        Refusal.of(Refusal.Code.CLOSED, "You have no result for that question yet.", "该题还没有你的结果。"));
  }

  private static Future<Optional<Refusal>> refuse(Refusal refusal) {
    return Future.succeededFuture(Optional.of(refusal));
  }
}
