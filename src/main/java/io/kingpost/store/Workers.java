package io.kingpost.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Threads that each do one job at a time, on a connection that commits every statement by itself.
 */
final class Workers implements AutoCloseable {
  /** While the database is failing, a job that has waited this long is not even tried. */
  private static final long WAIT_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final DataSource source;
  private final ExecutorService threads;
  private volatile @Nullable SQLException lastFailure;

  Workers(DataSource source, int count, String name) {
    this.source = source;
    AtomicInteger made = new AtomicInteger();
    threads =
        Executors.newFixedThreadPool(
            count, task -> new Thread(task, name + "-" + made.incrementAndGet()));
  }

  void submit(Job<?> job) {
    long submittedAt = System.nanoTime();
    try {
      threads.execute(() -> run(job, submittedAt));
    } catch (RejectedExecutionException closed) {
      job.fail(closed);
    }
  }

  private void run(Job<?> job, long submittedAt) {
    SQLException failure = lastFailure;
    if (failure != null && System.nanoTime() - submittedAt > WAIT_NANOS) {
      job.fail(failure);
      return;
    }
    Runnable report;
    try (Connection connection = source.getConnection()) {
      report = job.run(connection);
      lastFailure = null;
    } catch (SQLException e) {
      // The pool says only that it timed out. Its cause says why it could not connect.
      SQLException why =
          e instanceof SQLTransientConnectionException && e.getCause() instanceof SQLException cause
              ? cause
              : e;
      lastFailure = why;
      report = () -> job.fail(why);
    } catch (RuntimeException e) {
      report = () -> job.fail(e);
    }
    report.run();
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
