package io.kingpost.cluster;

import io.vertx.core.Future;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The other nodes, as far as this one can tell. Callbacks and futures run on the loop. */
public interface Peers {
  /** This node's name, which stays the same when it restarts. */
  String self();

  /** The nodes that are in touch, this one included. Empty while this node has not joined. */
  List<String> members();

  /** Whether another node could ever hold a session. */
  boolean mayHaveOthers();

  /**
   * Sends a letter to another node. It may be lost, repeated or overtaken. The future fails if it
   * is known at once not to have arrived.
   */
  Future<Void> send(String node, byte[] letter);

  void listen(Consumer<byte[]> reader);

  /** Puts a value where every node can read it. It may be lost at any time. */
  void share(String key, byte[] value);

  /** The value that was last shared, or an older one, or none. Never fails. */
  Future<Optional<byte[]>> shared(String key);
}
