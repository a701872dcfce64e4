package io.kingpost.store;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Executor;

/** Database work on its way to a thread and back. */
final class Job<T> {
  private final Sql.Work<T> work;
  private final Executor caller;
  private final Promise<T> promise = Promise.promise();

  Job(Sql.Work<T> work, Executor caller) {
    this.work = work;
    this.caller = caller;
  }

  Future<T> future() {
    return promise.future();
  }

  /**
   * Does the work, and returns the step that reports its result, to be run once it is committed.
   */
  Runnable run(Connection connection) throws SQLException {
    T result = work.run(new Sql(connection));
    return () -> caller.execute(() -> promise.complete(result));
  }

  void fail(Throwable cause) {
    caller.execute(() -> promise.tryFail(cause));
  }
}
