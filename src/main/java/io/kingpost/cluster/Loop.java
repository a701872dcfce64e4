package io.kingpost.cluster;

import io.vertx.core.Context;
import java.util.concurrent.Executor;

/** The thread on which a node's sessions run, and its clock. */
public interface Loop extends Executor {
  /** Epoch milliseconds. */
  long now();

  /** Runs a task on the loop, once, after a delay. */
  void after(long millis, Runnable task);

  /** The event loop of a Vert.x context. */
  static Loop of(Context context) {
    return new Loop() {
      @Override
      public long now() {
        return System.currentTimeMillis();
      }

      @Override
      public void after(long millis, Runnable task) {
        context.owner().setTimer(Math.max(1, millis), timer -> task.run());
      }

      @Override
      public void execute(Runnable task) {
        context.runOnContext(nothing -> task.run());
      }
    };
  }
}
