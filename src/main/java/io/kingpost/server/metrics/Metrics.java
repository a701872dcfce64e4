package io.kingpost.server.metrics;

import static java.util.Objects.requireNonNull;

import io.kingpost.cluster.Loop;
import io.kingpost.game.Refusal;
import io.kingpost.store.SessionLog;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;

/** One node's meters. No label names a session or a person, and nothing is counted per frame. */
public final class Metrics implements AutoCloseable {
  private static final long PULSE_MILLIS = 100;
  private static final Duration[] BUCKETS =
      LongStream.of(1, 5, 10, 25, 50, 100, 250, 1000, 5000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final JvmGcMetrics collections = new JvmGcMetrics();
  private final Map<Refusal.Code, Counter> refusals = new EnumMap<>(Refusal.Code.class);
  private final Counter slowSockets =
      counter("slow.sockets.dropped", "Sockets cut because they did not read");
  private final Timer lag = timer("event.loop.lag", "How late the event loop ran a timer");
  private final List<Runnable> samplers = new ArrayList<>();

  public Metrics() {
    new JvmMemoryMetrics().bindTo(registry);
    collections.bindTo(registry);
    for (Refusal.Code code : Refusal.Code.values()) {
      refusals.put(code, counter("refusals", "Socket messages refused", "code", code.word()));
    }
  }

  /** Shows a number that may be read on the event loop only. */
  public void gauge(String name, String help, IntSupplier value) {
    AtomicInteger sample = new AtomicInteger();
    Gauge.builder("kingpost." + name, sample::get).description(help).register(registry);
    samplers.add(() -> sample.set(value.getAsInt()));
  }

  /** Measures, from now on, how long the loop keeps a task waiting. */
  public void watch(Loop loop) {
    long dueAt = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PULSE_MILLIS);
    loop.after(
        PULSE_MILLIS,
        () -> {
          lag.record(Math.max(0, System.nanoTime() - dueAt), TimeUnit.NANOSECONDS);
          watch(loop);
        });
  }

  /** The same log, with its writes counted and timed. */
  public SessionLog metered(SessionLog log) {
    return new MeteredLog(log, this);
  }

  public void refused(Refusal.Code code) {
    requireNonNull(refusals.get(code)).increment();
  }

  public void droppedSlowSocket() {
    slowSockets.increment();
  }

  /** Prometheus's text format. Call it on the event loop; the text is written off it. */
  public Future<String> scrape(Vertx vertx) {
    samplers.forEach(Runnable::run);
    return vertx.executeBlocking(registry::scrape, false);
  }

  Counter counter(String name, String help, String... labels) {
    return Counter.builder("kingpost." + name).description(help).tags(labels).register(registry);
  }

  Timer timer(String name, String help) {
    return Timer.builder("kingpost." + name)
        .description(help)
        .serviceLevelObjectives(BUCKETS)
        .register(registry);
  }

  @Override
  public void close() {
    collections.close();
    registry.close();
  }
}
