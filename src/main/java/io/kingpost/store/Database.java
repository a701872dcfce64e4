package io.kingpost.store;

import io.kingpost.input.BadInput;
import io.vertx.core.Future;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Executor;

/** An open database, with its schema up to date. */
public abstract sealed class Database implements AutoCloseable permits Sqlite, Postgres {
  private static final String SQLITE = "jdbc:sqlite:";

  private final Executor caller;

  Database(Executor caller) {
    this.caller = caller;
  }

  /**
   * Opens the database at a JDBC URL. A SQLite file is made if need be.
   *
   * @param caller where futures are completed
   * @throws BadInput if it cannot be opened
   */
  public static Database open(String url, Executor caller) {
    return isShared(url) ? Postgres.at(url, caller) : Sqlite.at(fileOf(url), caller);
  }

  /** Opens a database that a server may be using, for a command. A SQLite file must exist. */
  public static Database openBesideServer(String url, Executor caller) {
    return isShared(url) ? Postgres.at(url, caller) : Sqlite.besideServer(fileOf(url), caller);
  }

  private static Path fileOf(String url) {
    if (url.startsWith(SQLITE)
        && !url.startsWith(":memory:", SQLITE.length())
        && url.length() > SQLITE.length()) {
      return Path.of(url.substring(SQLITE.length()));
    }
    throw new BadInput(
        "--database: give jdbc:postgresql://HOST:5432/NAME?user=USER, or jdbc:sqlite:FILE");
  }

  /** The URL of a SQLite file. */
  public static String urlOf(Path file) {
    return SQLITE + file;
  }

  /** Whether several nodes can use the database at this URL. */
  public static boolean isShared(String url) {
    return url.startsWith("jdbc:postgresql:");
  }

  final <T> Future<T> read(Sql.Work<T> work) {
    Job<T> job = new Job<>(work, caller);
    submitRead(job);
    return job.future();
  }

  /** Completes once the work is on disk. Work must keep the data whole after each statement. */
  final <T> Future<T> write(Sql.Work<T> work) {
    Job<T> job = new Job<>(work, caller);
    submitWrite(job);
    return job.future();
  }

  abstract void submitRead(Job<?> job);

  abstract void submitWrite(Job<?> job);

  /** Atomically checks the epoch and the sequence number, and appends. False if a check failed. */
  abstract boolean append(Sql sql, String session, long epoch, Commit commit, long now)
      throws SQLException;

  /** Waits for the work in hand, and closes the connections. */
  @Override
  public abstract void close();
}
