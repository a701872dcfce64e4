package io.kingpost.cluster;

/**
 * Notices when this process has been frozen, or its machine asleep. What it knew before is then
 * suspect.
 */
final class Naps {
  private static final long WATCH_MILLIS = 250;
  private static final long NAP_MILLIS = 2000;

  private final Loop loop;
  private final Runnable onWaking;
  private long awakeAt;
  private int count;

  Naps(Loop loop, Runnable onWaking) {
    this.loop = loop;
    this.onWaking = onWaking;
    awakeAt = loop.now();
    watch();
  }

  /**
   * How many there have been. It counts one that has only just ended, whatever runs first after it.
   */
  int count() {
    long now = loop.now();
    if (now - awakeAt > NAP_MILLIS) {
      count++;
      loop.execute(onWaking);
    }
    awakeAt = now;
    return count;
  }

  private void watch() {
    count();
    loop.after(WATCH_MILLIS, this::watch);
  }
}
