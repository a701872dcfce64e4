package io.kingpost.store;

import io.vertx.core.Future;

/**
 * Rations tries at a password: five at once, then one a minute. The count is in the database, so
 * every node shares it and a restart keeps it.
 */
public final class Throttle {
  private static final int BURST = 5;
  private static final long INTERVAL_MILLIS = 60_000;

  /** Each try puts {@code rested_at} off by one interval, unless it is too far off already. */
  private static final String TAKE =
      """
      INSERT INTO tries (bucket, rested_at) VALUES (?, ?)
      ON CONFLICT (bucket) DO UPDATE SET rested_at = tries.rested_at + ? WHERE tries.rested_at <= ?
      """;

  private final Database database;

  public Throttle(Database database) {
    this.database = database;
  }

  /**
   * Takes a try from a bucket. Completes with 0 if it had one, or else the milliseconds to wait.
   */
  public Future<Long> take(String bucket, long now) {
    long limit = now + (BURST - 1) * INTERVAL_MILLIS;
    // Reading first keeps a flood of refused tries away from the writer, which answers need.
    return database
        .read(
            sql ->
                sql.first(
                        row -> row.getLong(1),
                        "SELECT rested_at FROM tries WHERE bucket = ?",
                        bucket)
                    .orElse(now))
        .compose(
            restedAt ->
                restedAt > limit
                    ? Future.succeededFuture(restedAt - limit)
                    : database.write(
                        sql -> {
                          sql.update("DELETE FROM tries WHERE rested_at < ?", now);
                          int taken =
                              sql.update(
                                  TAKE, bucket, now + INTERVAL_MILLIS, INTERVAL_MILLIS, limit);
                          return taken == 1 ? 0 : INTERVAL_MILLIS;
                        }));
  }

  /** Gives a bucket all its tries back. */
  public Future<Void> refill(String bucket) {
    return database
        .write(sql -> sql.update("DELETE FROM tries WHERE bucket = ?", bucket))
        .mapEmpty();
  }
}
