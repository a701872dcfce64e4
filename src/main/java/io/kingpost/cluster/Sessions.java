package io.kingpost.cluster;

import io.kingpost.game.Codec;
import io.kingpost.store.Commit;
import io.kingpost.store.SessionLog;
import io.vertx.core.Future;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One node's part in running sessions: the owner of some, and an edge of any that its clients use.
 */
public final class Sessions {
  private static final Logger LOG = LoggerFactory.getLogger(Sessions.class);

  private final Peers peers;
  private final SessionLog log;
  private final Owners owners;
  private final Courier courier;
  private final Naps naps;
  private final Outbox<Letter.Answer> replies;
  private final Map<String, Replica> replicas = new HashMap<>();

  /** Starts a node's part. The {@code seed} must differ each time that the node starts. */
  public Sessions(Peers peers, Loop loop, SessionLog log, Dealing dealing, long seed) {
    this.peers = peers;
    this.log = log;
    owners = new Owners(peers, loop, log, dealing, this::historyOf, this::publish);
    courier = new Courier(peers, loop, owners, seed);
    naps = new Naps(loop, () -> List.copyOf(replicas.values()).forEach(Replica::catchUp));
    replies =
        new Outbox<>(
            loop,
            (node, answers) ->
                peers.send(node, Codec.write(new Letter.Replies(peers.self(), answers))));
    peers.listen(this::receive);
  }

  /** Reads a session that exists and is not yet followed here, and keeps the copy up to date. */
  public Future<Replica> follow(String session) {
    int napsBefore = naps.count();
    Route route = new Route(session, peers);
    return log.read(session, 0)
        .map(
            commits -> {
              Replica replica =
                  new Replica(
                      session,
                      commits,
                      log,
                      command -> courier.carry(route, command),
                      () -> peers.mayHaveOthers() ? naps.count() - napsBefore : 0);
              replicas.put(session, replica);
              return replica;
            });
  }

  /** A session's whole log as it is on disk now, for work that is done away from the loop. */
  public Future<List<Commit>> logOf(String session) {
    return log.read(session, 0);
  }

  /**
   * Tells every node's replica that its session has been deleted. One that misses the news learns
   * it from its next command or read, and the owner from its next write.
   */
  public void announceDeleted(String session) {
    Letter news = new Letter.Deleted(session);
    others().forEach(node -> peers.send(node, Codec.write(news)));
    read(news);
  }

  public void unfollow(Replica replica) {
    replicas.remove(replica.session(), replica);
  }

  /**
   * The leaderboard as of commit {@code seq}, if its owner has shared that very one. It saves
   * reading the log.
   */
  public Future<Optional<Ranking>> sharedRanking(String session, long seq) {
    return peers
        .shared(session)
        .map(
            found ->
                found
                    .map(json -> Codec.read(json, Ranking.class))
                    .filter(ranking -> ranking.seq() == seq));
  }

  /** How many sessions this node owns. */
  public int owned() {
    return owners.size();
  }

  /**
   * Gives up the sessions that this node owns, and takes no more. Its clients' commands go to other
   * nodes.
   */
  public Future<Void> close() {
    return owners.close();
  }

  private History historyOf(String session) {
    Replica replica = replicas.get(session);
    return replica == null ? History.NONE : replica.history();
  }

  private List<String> others() {
    return peers.members().stream().filter(node -> !node.equals(peers.self())).toList();
  }

  private void publish(String session, Commit commit) {
    List<String> others = others();
    if (!others.isEmpty()) {
      byte[] letter = Codec.write(new Letter.Committed(session, commit.seq(), commit.body()));
      others.forEach(node -> peers.send(node, letter));
    }
    Replica replica = replicas.get(session);
    if (replica != null) {
      replica.offer(commit);
    }
  }

  private void receive(byte[] bytes) {
    try {
      read(Codec.read(bytes, Letter.class));
    } catch (UncheckedIOException e) {
      LOG.warn("Another node sent what this one cannot read. Is it of a later release?");
    }
  }

  private void read(Letter letter) {
    if (letter instanceof Letter.Asks asks) {
      for (Letter.Ask ask : asks.asks()) {
        owners
            .submit(ask.session(), ask.command())
            .onSuccess(reply -> replies.add(asks.from(), new Letter.Answer(ask.id(), reply)));
      }
    } else if (letter instanceof Letter.Replies answers) {
      courier.receive(answers);
    } else if (letter instanceof Letter.Deleted deleted) {
      Optional.ofNullable(replicas.get(deleted.session())).ifPresent(Replica::noteDeleted);
    } else if (letter instanceof Letter.Committed committed) {
      Replica replica = replicas.get(committed.session());
      if (replica != null) {
        replica.offer(Commit.decode(committed.seq(), committed.body()));
      }
    }
  }
}
