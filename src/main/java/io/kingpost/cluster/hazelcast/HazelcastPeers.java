package io.kingpost.cluster.hazelcast;

import io.kingpost.cluster.Loop;
import io.kingpost.cluster.Peers;
import io.kingpost.input.BadInput;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps this node in the cluster. A member that was frozen or cut off is not repaired: it is thrown
 * away, and a new one joins.
 */
public final class HazelcastPeers implements Peers, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(HazelcastPeers.class);
  private static final long WATCH_MILLIS = 250;
  private static final long MAP_MILLIS = 250;

  /** After so long a pause the others may have given this member up. */
  private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(Settings.SILENCE_SECONDS - 1L);

  private final Membership membership;
  private final String self;
  private final Loop loop;
  private final ScheduledExecutorService keeper =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "membership"));
  private volatile Consumer<byte[]> reader = letter -> {};
  private volatile @Nullable Mesh mesh;
  private long watchedAt;

  public HazelcastPeers(Membership membership, Loop loop) {
    this.membership = membership;
    this.loop = loop;
    self = membership.name();
  }

  /**
   * Blocks until this node is a member.
   *
   * @throws BadInput if it cannot listen on its cluster address
   */
  @SuppressWarnings(
      "FutureReturnValueIgnored") // The watch catches its own failures, and ends with the executor.
  public void join() {
    try {
      mesh = Mesh.join(membership, this::deliver);
    } catch (Exception e) {
      throw new BadInput(
          "--cluster-bind: cannot join the cluster from " + self + ": " + e.getMessage(), e);
    }
    watchedAt = System.nanoTime();
    keeper.scheduleWithFixedDelay(this::watch, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
  }

  @Override
  public String self() {
    return self;
  }

  @Override
  public List<String> members() {
    Mesh present = mesh;
    return present == null ? List.of() : present.members();
  }

  @Override
  public boolean mayHaveOthers() {
    return true;
  }

  @Override
  public Future<Void> send(String node, byte[] letter) {
    Promise<Void> sent = Promise.promise();
    inMesh(present -> present.send(node, letter))
        .onComplete(result -> loop.execute(() -> sent.handle(result)));
    return sent.future();
  }

  @Override
  public void listen(Consumer<byte[]> reader) {
    this.reader = reader;
  }

  @Override
  public void share(String key, byte[] value) {
    inMesh(present -> present.withMap(map -> map.setAsync(key, value)))
        .onFailure(cause -> LOG.debug("Could not share {}", key, cause));
  }

  @Override
  public Future<Optional<byte[]>> shared(String key) {
    Promise<Optional<byte[]>> found = Promise.promise();
    loop.after(MAP_MILLIS, () -> found.tryComplete(Optional.empty()));
    inMesh(present -> present.withMap(map -> map.getAsync(key)))
        .onComplete(
            result -> loop.execute(() -> found.tryComplete(Optional.ofNullable(result.result()))));
    return found.future();
  }

  @Override
  public void close() {
    keeper.shutdownNow();
    leave(true);
  }

  private <T> Future<T> inMesh(Function<Mesh, Future<T>> work) {
    Mesh present = mesh;
    try {
      return present == null
          ? Future.failedFuture("This node is not a member just now")
          : work.apply(present);
    } catch (RejectedExecutionException leaving) {
      return Future.failedFuture(leaving);
    }
  }

  private void deliver(byte[] letter) {
    loop.execute(() -> reader.accept(letter));
  }

  private void watch() {
    Mesh present = mesh;
    if (present == null || present.isBroken() || System.nanoTime() - watchedAt > PAUSE_NANOS) {
      LOG.warn("This node was frozen or cut off, and is joining the cluster again");
      try {
        leave(false);
        mesh = Mesh.join(membership, this::deliver);
      } catch (Exception e) {
        LOG.warn("Could not join, and will try again: {}", e.toString());
      }
    }
    watchedAt = System.nanoTime();
  }

  private void leave(boolean politely) {
    Mesh present = mesh;
    mesh = null;
    if (present != null) {
      present.leave(politely);
    }
  }
}
