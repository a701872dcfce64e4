package io.kingpost.server.sockets;

import io.kingpost.cluster.Loop;
import io.kingpost.cluster.Replica;
import io.kingpost.game.Refusal;
import io.kingpost.server.metrics.Metrics;
import io.kingpost.server.protocol.Envelope;
import io.kingpost.server.protocol.Message;
import io.kingpost.server.protocol.Request;
import io.kingpost.store.SessionDeleted;
import io.vertx.core.Future;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One socket's requests, carried out one at a time and in order. */
final class Conversation {
  private static final Logger LOG = LoggerFactory.getLogger(Conversation.class);
  private static final Refusal TOO_FAST =
      Refusal.of(Refusal.Code.TOO_FAST, "Too many messages. Wait a moment.", "操作过于频繁，请稍候。");

  /** A client that goes on flooding after this many refusals in a row is cut off. */
  private static final int REFUSALS_BEFORE_CUTTING = 1000;

  private final Wire wire;
  private final Visitor visitor;
  private final Metrics metrics;
  private final Loop loop;
  private final Allowance allowance = new Allowance();
  private final Queue<Envelope> waiting = new ArrayDeque<>(1);
  private boolean working;
  private int refusedInARow;

  Conversation(Wire wire, Visitor visitor, Metrics metrics, Loop loop) {
    this.metrics = metrics;
    this.wire = wire;
    this.visitor = visitor;
    this.loop = loop;
  }

  void receive(Envelope envelope) {
    if (!allowance.take(loop.now()) || waiting.size() >= Allowance.BURST) {
      refuse(envelope, TOO_FAST);
      if (++refusedInARow >= REFUSALS_BEFORE_CUTTING) {
        wire.drop();
      }
      return;
    }
    refusedInARow = 0;
    if (envelope.request() instanceof Request.Ping ping) {
      wire.send(new Message.Pong(ping.sent(), loop.now()));
    } else {
      waiting.add(envelope);
      work();
    }
  }

  private void work() {
    while (!working && !waiting.isEmpty()) {
      Envelope envelope = waiting.remove();
      Future<Optional<Refusal>> outcome =
          allowance.overdrawn()
              ? Future.succeededFuture(Optional.of(TOO_FAST))
              : carryOut(envelope.request());
      if (outcome.isComplete()) {
        conclude(envelope, outcome.result());
      } else {
        working = true;
        outcome.onSuccess(
            refusal -> {
              conclude(envelope, refusal);
              working = false;
              work();
            });
      }
    }
  }

  private Future<Optional<Refusal>> carryOut(Request request) {
    return Future.succeededFuture(request)
        .compose(visitor::carryOut)
        .otherwise(
            cause -> {
              if (!(cause instanceof SQLException)) {
                LOG.error("Could not handle a {}", request.getClass().getSimpleName(), cause);
              }
              return Optional.of(cause instanceof SessionDeleted ? Replica.DELETED : Replica.RETRY);
            });
  }

  private void conclude(Envelope envelope, Optional<Refusal> outcome) {
    outcome.ifPresent(
        refusal -> {
          Request request = envelope.request();
          boolean entering =
              request instanceof Request.Join
                  || request instanceof Request.Knock
                  || request instanceof Request.Host
                  || request instanceof Request.Stage;
          if (entering
              && (refusal.code() == Refusal.Code.NO_SESSION
                  || refusal.code() == Refusal.Code.FORBIDDEN)) {
            allowance.guessedWrong();
          }
          refuse(envelope, refusal);
        });
  }

  private void refuse(Envelope envelope, Refusal refusal) {
    metrics.refused(refusal.code());
    wire.send(
        new Message.Refused(
            refusal.code(),
            refusal.message().in(visitor.lang()),
            envelope.id(),
            refusal.part(),
            refusal.reason()));
  }
}
