package io.kingpost.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.function.BooleanSupplier;

/** Simulated time and chance. The same seed gives the same run. */
final class World {
  private record Task(long at, long order, Runnable work) {}

  final Random random;
  final List<String> violations = new ArrayList<>();
  long now = 1_000_000;

  /** While true, the network and the database misbehave. */
  boolean stormy;

  private final Queue<Task> tasks =
      new PriorityQueue<>(Comparator.comparingLong(Task::at).thenComparingLong(Task::order));
  private long scheduled;

  World(long seed) {
    random = new Random(seed);
  }

  void after(long millis, Runnable work) {
    tasks.add(new Task(now + millis, scheduled++, work));
  }

  /** Runs until the condition holds, or for so long. */
  void run(long millis, BooleanSupplier done) {
    long end = now + millis;
    while (!done.getAsBoolean() && !tasks.isEmpty() && tasks.peek().at() <= end) {
      Task task = tasks.remove();
      now = task.at();
      try {
        task.work().run();
      } catch (RuntimeException e) {
        check(false, e + " at " + List.of(e.getStackTrace()));
      }
    }
  }

  /** True so often in a storm, and never otherwise. */
  boolean mishap(double chance) {
    return stormy && random.nextDouble() < chance;
  }

  /** A few milliseconds, and now and then in a storm a few seconds. */
  long delay() {
    return 1L + random.nextInt(mishap(0.02) ? 4000 : 15);
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  void check(boolean holds, String otherwise) {
    if (!holds) {
      violations.add(now + ": " + otherwise);
    }
  }
}
