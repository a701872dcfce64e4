package io.kingpost.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;

/**
 * Threads that each do one job at a time, on a connection that commits every statement by itself.
 */
final class Workers implements AutoCloseable {
  private final DataSource source;
  private final ExecutorService threads;

  Workers(DataSource source, int count, String name) {
    this.source = source;
    AtomicInteger made = new AtomicInteger();
    threads =
        Executors.newFixedThreadPool(
            count, task -> new Thread(task, name + "-" + made.incrementAndGet()));
  }

  void submit(Job<?> job) {
    try {
      threads.execute(() -> run(job));
    } catch (RejectedExecutionException closed) {
      job.fail(closed);
    }
  }

  private void run(Job<?> job) {
    try (Connection connection = source.getConnection()) {
      job.run(connection).run();
    } catch (SQLException | RuntimeException e) {
      job.fail(e);
    }
  }

  @Override
  public void close() {
    finish(threads);
  }

  /** Lets the work in hand finish, for a few seconds at most. */
  static void finish(ExecutorService threads) {
    threads.shutdown();
    try {
      if (!threads.awaitTermination(5, TimeUnit.SECONDS)) {
        threads.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
