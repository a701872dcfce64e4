package io.kingpost.cluster;

import io.kingpost.game.Plan;
import io.kingpost.game.Pool;
import io.vertx.core.Future;
import java.util.function.IntSupplier;

/** Prepares rounds' problems away from the loop. */
public interface Dealing {
  /**
   * Completes on the loop with a round's problems.
   *
   * @param roundsAway how soon they are needed, which any thread may ask at any time: 0 while a
   *     host waits, and negative once nobody wants them, when the future may never complete
   */
  Future<Pool> deal(Plan plan, int round, IntSupplier roundsAway);
}
