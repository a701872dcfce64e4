package io.kingpost.cluster;

import io.vertx.core.Future;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The peers of a node that has none. */
public final class Alone implements Peers {
  private static final List<String> MEMBERS = List.of("alone");

  @Override
  public String self() {
    return MEMBERS.get(0);
  }

  @Override
  public List<String> members() {
    return MEMBERS;
  }

  @Override
  public boolean mayHaveOthers() {
    return false;
  }

  @Override
  public Future<Void> send(String node, byte[] letter) {
    return Future.failedFuture("This node is not in a cluster");
  }

  @Override
  public void listen(Consumer<byte[]> reader) {}

  @Override
  public void share(String key, byte[] value) {}

  @Override
  public Future<Optional<byte[]>> shared(String key) {
    return Future.succeededFuture(Optional.empty());
  }
}
