package io.kingpost.cluster;

import static java.util.Objects.requireNonNull;

import io.kingpost.game.Codec;
import io.kingpost.game.Command;
import io.kingpost.game.Game;
import io.kingpost.game.Phase;
import io.kingpost.store.Commit;
import io.kingpost.store.SessionDeleted;
import io.kingpost.store.SessionLog;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The sessions that this node owns. A command for one that it does not own makes it try to. */
final class Owners {
  private static final Logger LOG = LoggerFactory.getLogger(Owners.class);

  /** After a failure the log is not read again at once, however many phones are asking. */
  private static final long REST_MILLIS = 250;

  private static final long TROUBLE_MILLIS = 5000;

  /** An owner renews its hold twice a second. One that has not for this long may be replaced. */
  private static final long HOLD_MILLIS = 1500;

  private record Waiting(Command command, Promise<Reply> reply) {}

  private final Peers peers;
  private final Loop loop;
  private final SessionLog log;
  private final Dealing dealing;
  private final Function<String, History> known;
  private final BiConsumer<String, Commit> onCommit;
  private final Map<String, Owner> running = new HashMap<>();
  private final Map<String, List<Waiting>> claiming = new HashMap<>();
  private final Map<String, Reply> resting = new HashMap<>();
  private long troubledUntil;
  private boolean closed;

  Owners(
      Peers peers,
      Loop loop,
      SessionLog log,
      Dealing dealing,
      Function<String, History> known,
      BiConsumer<String, Commit> onCommit) {
    this.known = known;
    this.peers = peers;
    this.loop = loop;
    this.log = log;
    this.dealing = dealing;
    this.onCommit = onCommit;
  }

  /** Never fails: what went wrong is in the reply. */
  Future<Reply> submit(String session, Command command) {
    Promise<Reply> reply = Promise.promise();
    Owner owner = running.get(session);
    List<Waiting> waiting = claiming.get(session);
    if (owner != null) {
      owner.submit(command, reply);
    } else if (waiting != null) {
      waiting.add(new Waiting(command, reply));
    } else if (closed || resting.containsKey(session)) {
      reply.complete(resting.getOrDefault(session, new Reply.Elsewhere(null)));
    } else {
      claiming.put(session, new ArrayList<>(List.of(new Waiting(command, reply))));
      claim(session);
    }
    return reply.future();
  }

  /** Gives every session up, and takes no more. */
  Future<Void> close() {
    closed = true;
    return Future.join(List.copyOf(running.values()).stream().map(Owner::release).toList())
        .mapEmpty();
  }

  private void claim(String session) {
    long now = loop.now();
    log.claim(
            session, peers.self(), now, peers.mayHaveOthers() ? now - HOLD_MILLIS : Long.MAX_VALUE)
        .compose(claim -> start(session, claim))
        .onFailure(
            cause -> {
              if (cause instanceof SessionDeleted) {
                turnAway(session, new Reply.Deleted());
              } else {
                noteFailure(cause);
                turnAway(session, new Reply.Unsaved());
              }
            });
  }

  private Future<Void> start(String session, SessionLog.Claim claim) {
    if (claim instanceof SessionLog.Claim.Held held) {
      turnAway(session, new Reply.Elsewhere(held.node()));
      return Future.succeededFuture();
    }
    SessionLog.Claim.Granted granted = (SessionLog.Claim.Granted) claim;
    History earlier = known.apply(session);
    return log.read(session, earlier.seq())
        .map(earlier::and)
        .compose(
            history -> {
              Owner owner = new Owner(session, granted, history, this);
              LOG.info(
                  "Running session {} from commit {}, epoch {}",
                  session,
                  history.seq(),
                  granted.epoch());
              running.put(session, owner);
              requireNonNull(claiming.remove(session))
                  .forEach(next -> owner.submit(next.command(), next.reply()));
              return closed ? owner.release().otherwiseEmpty() : Future.succeededFuture();
            });
  }

  private void turnAway(String session, Reply why) {
    rest(session, why);
    requireNonNull(claiming.remove(session)).forEach(next -> next.reply().complete(why));
  }

  private void rest(String session, Reply why) {
    resting.put(session, why);
    loop.after(REST_MILLIS, () -> resting.remove(session));
  }

  int size() {
    return running.size();
  }

  /** Makes a commit known. The game holds it, and nothing later. */
  void committed(String session, Commit commit, Game game) {
    // A review's ranks change with every answer, so they are worked out only when asked for.
    if (peers.mayHaveOthers() && commit.ranks() && game.phase() != Phase.REVIEWING) {
      peers.share(session, Codec.write(Ranking.of(game, commit.seq())));
    }
    onCommit.accept(session, commit);
  }

  void stopped(String session, Reply why) {
    running.remove(session);
    if (why instanceof Reply.Unsaved) {
      rest(session, why);
    }
  }

  void noteFailure(Throwable cause) {
    if (!troubled()) {
      LOG.warn(
          "Cannot save to the database, so commands are answered with retry: {}", cause.toString());
    }
    troubledUntil = loop.now() + TROUBLE_MILLIS;
  }

  boolean troubled() {
    return loop.now() < troubledUntil;
  }

  Loop loop() {
    return loop;
  }

  SessionLog log() {
    return log;
  }

  Dealing dealing() {
    return dealing;
  }
}
