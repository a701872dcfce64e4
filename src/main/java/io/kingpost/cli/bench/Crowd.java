package io.kingpost.cli.bench;

import io.kingpost.input.BadInput;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.http.WebSocket;
import io.vertx.core.http.WebSocketClient;
import io.vertx.core.http.WebSocketClientOptions;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** The bots' one event loop, and the stopwatch for what they wait for. */
final class Crowd implements AutoCloseable {
  private static final int CONNECTING_AT_ONCE = 500;
  private static final int PATIENCE_SECONDS = 300;

  private final Vertx vertx =
      Vertx.vertx(
          new VertxOptions()
              .setEventLoopPoolSize(1)
              .setMaxEventLoopExecuteTime(TimeUnit.MINUTES.toNanos(1)));
  private final Context context = vertx.getOrCreateContext();
  private final WebSocketClient client =
      vertx.createWebSocketClient(
          new WebSocketClientOptions()
              .setMaxConnections(Integer.MAX_VALUE)
              .setMaxFrameSize(1 << 20)
              .setClosingTimeout(0));
  private final CompletableFuture<Void> failure = new CompletableFuture<>();
  private volatile List<Integer> ports;
  private volatile boolean closed;
  private int turn;

  Crowd(List<Integer> ports) {
    this.ports = ports;
  }

  /** Connects bots, a few hundred at a time, and times each until its welcome. */
  long[] enter(List<Bot> bots, String welcome) {
    Iterator<Bot> waiting = bots.iterator();
    Runnable next =
        () -> {
          if (waiting.hasNext()) {
            waiting.next().connect();
          }
        };
    return time(
        bots, welcome, () -> IntStream.range(0, CONNECTING_AT_ONCE).forEach(i -> next.run()), next);
  }

  /**
   * Does something on the loop, and gives the nanoseconds from then until each bot has a frame of
   * this type.
   */
  long[] time(List<Bot> bots, String type, Runnable trigger) {
    return time(bots, type, trigger, () -> {});
  }

  private long[] time(List<Bot> bots, String type, Runnable trigger, Runnable afterEach) {
    long[] nanos = new long[bots.size()];
    AtomicInteger heard = new AtomicInteger();
    AtomicLong start = new AtomicLong();
    CompletableFuture<Void> done = new CompletableFuture<>();
    Runnable stopwatch =
        () -> {
          nanos[heard.get()] = System.nanoTime() - start.get();
          afterEach.run();
          if (heard.incrementAndGet() == nanos.length) {
            done.complete(null);
          }
        };
    byte[] awaited = Bot.startOf(type);
    context.runOnContext(
        nothing -> {
          bots.forEach(bot -> bot.await(awaited, stopwatch));
          start.set(System.nanoTime());
          trigger.run();
        });
    try {
      CompletableFuture.anyOf(done, failure).orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
      return nanos;
    } catch (CompletionException e) {
      throw e.getCause() instanceof BadInput refused
          ? refused
          : new BadInput(
              "Only "
                  + heard
                  + " of "
                  + nanos.length
                  + " bots got "
                  + type
                  + ". Is the limit on open files (ulimit -n) above the number of students?",
              e);
    }
  }

  Future<WebSocket> connect(int port) {
    return client.connect(port, Child.HOST, "/ws");
  }

  /** Each port in turn, as a load balancer would give them. */
  int anyPort() {
    List<Integer> up = ports;
    return up.get(turn++ % up.size());
  }

  /** Sends no more connections to a port, unless it is the only one. */
  void avoid(int port) {
    if (ports.size() > 1) {
      ports = ports.stream().filter(other -> other != port).toList();
    }
  }

  /** Runs a task after between one and two times this delay. */
  void later(long millis, Runnable task) {
    after(ThreadLocalRandom.current().nextLong(millis, 2 * millis), task);
  }

  void after(long millis, Runnable task) {
    if (!closed) {
      vertx.setTimer(millis, timer -> task.run());
    }
  }

  void fail(String why) {
    failure.completeExceptionally(new BadInput(why));
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      vertx.close().await();
    }
  }
}
