package io.kingpost.cluster;

import io.kingpost.game.Codec;
import io.kingpost.game.Command;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes commands to their session's owner, and tries again while sessions change hands. */
final class Courier {
  private static final long SWEEP_MILLIS = 100;
  private static final long SILENCE_MILLIS = 2000;

  /**
   * Longer than a takeover needs, so that one usually passes without a client being told to retry.
   */
  private static final long PATIENCE_MILLIS = 5000;

  /** Opening a round also waits for its problems. */
  private static final long OPENING_PATIENCE_MILLIS = 20_000;

  private static final class Errand {
    final long id;
    final Route route;
    final Command command;
    final long giveUpAt;
    final Promise<Reply> reply = Promise.promise();

    /** Null while it waits to be sent again. */
    @Nullable String askedNode;

    long askedAt;

    Errand(long id, Route route, Command command, long now) {
      this.id = id;
      this.route = route;
      this.command = command;
      giveUpAt =
          now + (command instanceof Command.Open ? OPENING_PATIENCE_MILLIS : PATIENCE_MILLIS);
    }
  }

  private final Peers peers;
  private final Loop loop;
  private final Owners owners;
  private final Outbox<Letter.Ask> outbox;

  /** Those that are with another node, or waiting. This node's own owners always reply. */
  private final Map<Long, Errand> errands = new LinkedHashMap<>();

  private long nextId;
  private boolean sweeping;

  /**
   * Counts from a random {@code firstId}, so that no reply to this node's last life is taken for a
   * new one.
   */
  Courier(Peers peers, Loop loop, Owners owners, long firstId) {
    this.peers = peers;
    this.loop = loop;
    this.owners = owners;
    nextId = firstId;
    outbox = new Outbox<>(loop, this::send);
  }

  /** Never fails: what went wrong is in the reply. */
  Future<Reply> carry(Route route, Command command) {
    Errand errand = new Errand(nextId++, route, command, loop.now());
    dispatch(errand);
    return errand.reply.future();
  }

  void receive(Letter.Replies letter) {
    letter.replies().forEach(answer -> hear(letter.from(), answer.id(), answer.reply()));
  }

  private void dispatch(Errand errand) {
    String node = errand.route.node();
    errand.askedNode = node;
    errand.askedAt = loop.now();
    if (peers.self().equals(node)) {
      owners
          .submit(errand.route.session(), errand.command)
          .onSuccess(reply -> conclude(errand, peers.self(), reply));
    } else {
      keep(errand);
      if (node != null) {
        outbox.add(node, new Letter.Ask(errand.id, errand.route.session(), errand.command));
      }
    }
  }

  private void send(String node, List<Letter.Ask> asks) {
    peers
        .send(node, Codec.write(new Letter.Asks(peers.self(), asks)))
        .onFailure(cause -> asks.forEach(ask -> hear(node, ask.id(), new Reply.Elsewhere(null))));
  }

  private void hear(String node, long id, Reply reply) {
    Errand errand = errands.get(id);
    if (errand != null && (reply instanceof Reply.Decided || node.equals(errand.askedNode))) {
      errands.remove(id);
      conclude(errand, node, reply);
    }
  }

  private void conclude(Errand errand, String node, Reply reply) {
    if (reply instanceof Reply.Elsewhere elsewhere) {
      errand.route.turnFrom(node, elsewhere.node());
      errand.askedNode = null;
      keep(errand);
      return;
    }
    if (reply instanceof Reply.Unsaved) {
      // It may be the only node that has lost the database.
      errand.route.turnFrom(node, null);
    }
    errand.reply.complete(reply);
  }

  private void keep(Errand errand) {
    errands.put(errand.id, errand);
    if (!sweeping) {
      sweeping = true;
      loop.after(SWEEP_MILLIS, this::sweep);
    }
  }

  private void sweep() {
    sweeping = false;
    long now = loop.now();
    List<Errand> all = List.copyOf(errands.values());
    for (Errand errand : all) {
      String node = errand.askedNode;
      if (node != null
          && (now - errand.askedAt > SILENCE_MILLIS || !peers.members().contains(node))) {
        errand.route.turnFrom(node, null);
        errand.askedNode = null;
      }
    }
    for (Errand errand : all) {
      if (errand.askedNode != null) {
        keep(errand);
      } else {
        errands.remove(errand.id);
        if (now > errand.giveUpAt) {
          errand.reply.complete(new Reply.Elsewhere(null));
        } else {
          dispatch(errand);
        }
      }
    }
  }
}
