package io.kingpost.store;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.kingpost.game.Codec;
import io.kingpost.input.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** A database in one file, for one node: write-ahead log, and an fsync for every commit. */
final class Sqlite extends Database {
  private static final int READERS = 2;

  private final @Nullable FileChannel lock;
  private final HikariDataSource pool;
  private final GroupWriter writer;
  private final Workers readers;

  private Sqlite(@Nullable FileChannel lock, SQLiteDataSource source, Executor caller) {
    super(caller);
    this.lock = lock;
    HikariConfig config = new HikariConfig();
    config.setDataSource(source);
    config.setMaximumPoolSize(READERS + 1);
    pool = new HikariDataSource(config);
    writer = new GroupWriter(pool);
    readers = new Workers(pool, READERS, "sqlite-reader");
  }

  static Sqlite at(Path file, Executor caller) {
    SQLiteDataSource source = sourceOf(file);
    FileChannel lock = lock(file);
    try {
      Schema.migrate(source, "BLOB");
      return new Sqlite(lock, source, caller);
    } catch (RuntimeException e) {
      unlock(lock);
      throw new BadInput(file + ": cannot open the database: " + Schema.reason(e), e);
    }
  }

  /** Opens the file without the server's lock, and so leaves its tables as they are. */
  static Sqlite besideServer(Path file, Executor caller) {
    if (!Files.isRegularFile(file)) {
      throw new BadInput(
          file + ": there is no database here. Give the server's --data or --database.");
    }
    SQLiteDataSource source = sourceOf(file);
    if (!Schema.isCurrent(source)) {
      throw new BadInput(
          file
              + ": cannot be read as a database of this release. Use the server's own jar and user.");
    }
    return new Sqlite(null, source, caller);
  }

  private static SQLiteDataSource sourceOf(Path file) {
    SQLiteConfig settings = new SQLiteConfig();
    settings.setJournalMode(SQLiteConfig.JournalMode.WAL);
    settings.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    settings.enableFullSync(true);
    settings.enforceForeignKeys(true);
    settings.setBusyTimeout(2000);
    SQLiteDataSource source = new SQLiteDataSource(settings);
    source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    return source;
  }

  @Override
  void submitRead(Job<?> job) {
    readers.submit(job);
  }

  @Override
  void submitWrite(Job<?> job) {
    writer.submit(job);
  }

  @Override
  boolean append(Sql sql, String session, long epoch, Commit commit, long now) throws SQLException {
    // The writer runs both statements in one transaction.
    return sql.update(
                SqlSessionLog.ADVANCE,
                SqlSessionLog.advancing(session, epoch, commit, now).toArray())
            == 1
        && sql.update(
                SqlSessionLog.INSERT + " VALUES (?, ?, ?, ?, ?, ?)",
                session,
                commit.seq(),
                epoch,
                Codec.FORMAT,
                now,
                commit.body())
            == 1;
  }

  @Override
  public void close() {
    writer.close();
    readers.close();
    pool.close();
    if (lock != null) {
      unlock(lock);
    }
  }

  /** Keeps a second server off the file. The system frees the lock however this process ends. */
  private static FileChannel lock(Path file) {
    Path whole = file.toAbsolutePath();
    try {
      Files.createDirectories(requireNonNull(whole.getParent()));
      FileChannel channel =
          FileChannel.open(
              Path.of(whole + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        channel.close();
        throw new BadInput(
            file + ": another Kingpost is using it. Stop that one, or give another --data folder.");
      }
      return channel;
    } catch (IOException | OverlappingFileLockException e) {
      throw new BadInput(
          file
              + ": cannot write here ("
              + e.getClass().getSimpleName()
              + "). Give another --data folder.",
          e);
    }
  }

  private static void unlock(FileChannel lock) {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
