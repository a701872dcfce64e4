package io.kingpost.cluster;

import io.kingpost.store.Commit;
import io.kingpost.store.SessionLog;
import io.vertx.core.Future;
import java.util.HashMap;
import java.util.Map;

/**
 * One node's part in running sessions: the owner of some, and an edge of any that its clients use.
 */
public final class Sessions {
  private final SessionLog log;
  private final Owners owners;
  private final Map<String, Replica> replicas = new HashMap<>();

  public Sessions(String node, Loop loop, SessionLog log, Dealing dealing) {
    this.log = log;
    owners = new Owners(node, loop, log, dealing, this::deliver);
  }

  /** Reads a session that exists and is not yet followed here, and keeps the copy up to date. */
  public Future<Replica> follow(String session) {
    return log.read(session, 0)
        .map(
            commits -> {
              Replica replica =
                  new Replica(session, commits, log, command -> owners.submit(session, command));
              replicas.put(session, replica);
              return replica;
            });
  }

  public void unfollow(Replica replica) {
    replicas.remove(replica.session(), replica);
  }

  /** Gives up the sessions that this node owns. */
  public Future<Void> close() {
    return owners.close();
  }

  private void deliver(String session, Commit commit) {
    Replica replica = replicas.get(session);
    if (replica != null) {
      replica.offer(commit);
    }
  }
}
