package io.kingpost.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import javax.sql.DataSource;

/** SQLite's one writer. Jobs that arrive during a commit share the next one, and its one fsync. */
final class GroupWriter implements AutoCloseable {
  private final DataSource source;
  private final BlockingQueue<Job<?>> waiting = new LinkedBlockingQueue<>();
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "sqlite-writer"));

  GroupWriter(DataSource source) {
    this.source = source;
  }

  void submit(Job<?> job) {
    waiting.add(job);
    try {
      thread.execute(this::drain);
    } catch (RejectedExecutionException closed) {
      job.fail(closed);
    }
  }

  private void drain() {
    List<Job<?>> group = new ArrayList<>();
    if (waiting.drainTo(group) > 0) {
      commit(group);
    }
  }

  private void commit(List<Job<?>> group) {
    List<Runnable> reports = new ArrayList<>();
    try (Connection connection = source.getConnection();
        Statement control = connection.createStatement()) {
      control.execute("BEGIN IMMEDIATE");
      try {
        for (Job<?> job : group) {
          reports.add(job.run(connection));
        }
        control.execute("COMMIT");
      } catch (SQLException | RuntimeException e) {
        rollBack(control, e);
        if (reports.size() == group.size() || group.size() == 1) {
          throw e;
        }
        // One job's fault must not fail another room's answers.
        group.forEach(job -> commit(List.of(job)));
        return;
      }
    } catch (SQLException | RuntimeException e) {
      group.forEach(job -> job.fail(e));
      return;
    }
    reports.forEach(Runnable::run);
  }

  private static void rollBack(Statement control, Exception cause) {
    try {
      control.execute("ROLLBACK");
    } catch (SQLException alreadyRolledBack) {
      cause.addSuppressed(alreadyRolledBack);
    }
  }

  @Override
  public void close() {
    Workers.finish(thread);
  }
}
