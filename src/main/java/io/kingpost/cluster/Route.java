package io.kingpost.cluster;

import io.kingpost.store.Secrets;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which node this one asks about a session. Nodes with the same members make the same first choice,
 * by rendezvous hashing. A wrong choice costs only time: the database decides who owns what.
 */
final class Route {
  private final String session;
  private final Peers peers;
  private @Nullable String node;

  Route(String session, Peers peers) {
    this.session = session;
    this.peers = peers;
  }

  String session() {
    return session;
  }

  /** The node to ask, or null while this one has not joined. */
  @Nullable String node() {
    if (node == null || !peers.members().contains(node)) {
      node = preferred().stream().findFirst().orElse(null);
    }
    return node;
  }

  /**
   * Turns from a node that was no help: to the holder that it named, or else to the next in line.
   */
  void turnFrom(String asked, @Nullable String holder) {
    if (asked.equals(node)) {
      List<String> order = preferred();
      if (holder != null && order.contains(holder)) {
        node = holder;
      } else {
        node = order.isEmpty() ? null : order.get((order.indexOf(asked) + 1) % order.size());
      }
    }
  }

  private List<String> preferred() {
    return peers.members().stream()
        .sorted(Comparator.comparing(member -> Secrets.hash(member + " " + session)))
        .toList();
  }
}
