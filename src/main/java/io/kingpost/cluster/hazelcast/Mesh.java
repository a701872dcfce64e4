package io.kingpost.cluster.hazelcast;

import com.hazelcast.cluster.InitialMembershipEvent;
import com.hazelcast.cluster.InitialMembershipListener;
import com.hazelcast.cluster.Member;
import com.hazelcast.cluster.MembershipEvent;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.LifecycleEvent;
import com.hazelcast.map.IMap;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.spi.cluster.hazelcast.HazelcastClusterManager;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One stay in the cluster: a Hazelcast member, and the event bus over it, with threads of their
 * own.
 */
final class Mesh implements InitialMembershipListener {
  private static final Logger LOG = LoggerFactory.getLogger(Mesh.class);

  private final Vertx vertx;
  private final Context context;
  private final HazelcastInstance hazelcast;
  private final IMap<String, byte[]> map;

  /** Each member's bus address by its name. The address is new for each stay. */
  private volatile Map<String, String> addresses = Map.of();

  private volatile List<String> members = List.of();
  private volatile boolean broken;

  private Mesh(Vertx vertx, HazelcastInstance hazelcast) {
    this.vertx = vertx;
    this.hazelcast = hazelcast;
    context = vertx.getOrCreateContext();
    map = hazelcast.getMap(Settings.SHARED_MAP);
  }

  /** Blocks until it has joined the members that are up, or has found that none is. */
  static Mesh join(Membership membership, Consumer<byte[]> reader) {
    HazelcastClusterManager manager = new HazelcastClusterManager(Settings.of(membership));
    VertxOptions options =
        new VertxOptions()
            .setEventLoopPoolSize(1)
            .setInternalBlockingPoolSize(4)
            .setWorkerPoolSize(4)
            .setFileSystemOptions(
                new FileSystemOptions()
                    .setClassPathResolvingEnabled(false)
                    .setFileCachingEnabled(false));
    options
        .getEventBusOptions()
        .setHost(membership.host())
        .setPort(membership.busPort())
        .setConnectTimeout(2000)
        .setClusterPingInterval(2000)
        .setClusterPingReplyInterval(Settings.SILENCE_SECONDS * 1000L);
    Vertx vertx =
        Vertx.builder().with(options).withClusterManager(manager).buildClustered().await();
    try {
      Mesh mesh = new Mesh(vertx, manager.getHazelcastInstance());
      mesh.listen(reader);
      return mesh;
    } catch (RuntimeException e) {
      vertx.close();
      throw e;
    }
  }

  private void listen(Consumer<byte[]> reader) {
    hazelcast
        .getLifecycleService()
        .addLifecycleListener(
            event -> broken |= event.getState() != LifecycleEvent.LifecycleState.STARTED);
    String address = addressOf(hazelcast.getCluster().getLocalMember());
    vertx
        .eventBus()
        .<byte[]>consumer(address, message -> reader.accept(message.body()))
        .completion()
        .await();
    hazelcast.getCluster().addMembershipListener(this);
  }

  List<String> members() {
    return members;
  }

  /** Whether the member has been cut off or merged, after which the bus cannot be relied on. */
  boolean isBroken() {
    return broken;
  }

  /** Completes on one of the mesh's threads. */
  Future<Void> send(String node, byte[] letter) {
    String address = addresses.get(node);
    if (address == null) {
      return Future.failedFuture(node + " is not a member");
    }
    Promise<Void> sent = Promise.promise();
    context.runOnContext(
        nothing -> vertx.eventBus().<byte[]>sender(address).write(letter).onComplete(sent));
    return sent.future();
  }

  /** Works on the shared map away from the caller's thread, as Hazelcast may block it. */
  <T> Future<T> withMap(Function<IMap<String, byte[]>, CompletionStage<T>> work) {
    return context.executeBlocking(() -> work.apply(map)).compose(Future::fromCompletionStage);
  }

  /** Leaves, telling the others if {@code politely}. It blocks for a few seconds at most. */
  void leave(boolean politely) {
    if (!politely) {
      hazelcast.getLifecycleService().terminate();
    }
    try {
      vertx.close().await(Settings.SILENCE_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException | RuntimeException e) {
      LOG.debug("The event bus did not close cleanly", e);
    }
    hazelcast.getLifecycleService().terminate();
  }

  @Override
  public void init(InitialMembershipEvent event) {
    note(event.getMembers());
  }

  @Override
  public void memberAdded(MembershipEvent event) {
    note(event.getMembers());
  }

  @Override
  public void memberRemoved(MembershipEvent event) {
    note(event.getMembers());
  }

  private void note(Set<Member> present) {
    Map<String, String> found = new TreeMap<>();
    present.forEach(
        member -> found.put(member.getAttribute(Settings.NAME_ATTRIBUTE), addressOf(member)));
    addresses = found;
    members = List.copyOf(found.keySet());
    LOG.info("The cluster's members are {}", members);
  }

  private static String addressOf(Member member) {
    return "kingpost." + member.getUuid();
  }
}
