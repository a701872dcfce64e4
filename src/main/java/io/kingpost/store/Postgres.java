package io.kingpost.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.util.DriverDataSource;
import io.kingpost.game.Codec;
import io.kingpost.input.BadInput;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.logging.Level;

/**
 * A database that several nodes share. Every statement commits by itself, so a node that freezes
 * holds no lock.
 */
final class Postgres extends Database {
  private static final int CONNECTIONS = 8;

  /** The driver would log a malformed address, password and all. */
  private static final java.util.logging.Logger DRIVER_LOG =
      java.util.logging.Logger.getLogger("org.postgresql");

  private static final String APPEND =
      "WITH advanced AS ("
          + SqlSessionLog.ADVANCE
          + " RETURNING id, head, epoch) "
          + SqlSessionLog.INSERT
          + " SELECT id, head, epoch, ?, ?, ? FROM advanced";

  /** An acknowledgement promises a commit on disk, whatever the server's own default. */
  private static final String DURABLE =
      "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'";

  private final HikariDataSource pool;
  private final Workers workers;

  private Postgres(HikariDataSource pool, Executor caller) {
    super(caller);
    this.pool = pool;
    workers = new Workers(pool, CONNECTIONS, "postgres");
  }

  static Postgres at(String url, Executor caller) {
    String shown = url.replaceFirst("[?;].*", "").replaceFirst("//.*@", "//");
    DRIVER_LOG.setLevel(Level.OFF);
    try {
      DriverManager.getDriver(url);
    } catch (SQLException e) {
      throw new BadInput(
          shown + ": not an address like jdbc:postgresql://HOST:5432/NAME?user=USER", e);
    }
    try {
      // A migration may take long, so its connections have no time limit.
      Schema.migrate(
          new DriverDataSource(url, "org.postgresql.Driver", settings(0), null, null), "BYTEA");
    } catch (RuntimeException e) {
      throw new BadInput(
          shown + ": cannot open the database: " + Schema.reason(e).replace(url, shown));
    }
    HikariConfig config = new HikariConfig();
    config.setDriverClassName("org.postgresql.Driver");
    config.setJdbcUrl(url);
    config.setDataSourceProperties(settings(5));
    config.setConnectionInitSql(DURABLE);
    config.setMaximumPoolSize(CONNECTIONS);
    config.setMinimumIdle(2);
    config.setConnectionTimeout(2000);
    config.setValidationTimeout(1000);
    config.setInitializationFailTimeout(-1);
    return new Postgres(new HikariDataSource(config), caller);
  }

  /** Defaults, over which the address's own parameters win. */
  private static Properties settings(int socketSeconds) {
    Properties settings = new Properties();
    settings.setProperty("ApplicationName", "kingpost");
    settings.setProperty("connectTimeout", "3");
    settings.setProperty("socketTimeout", Integer.toString(socketSeconds));
    settings.setProperty("tcpKeepAlive", "true");
    // Otherwise an error would quote the row, with a student's name in it, into our log.
    settings.setProperty("logServerErrorDetail", "false");
    String password = System.getenv("KINGPOST_DATABASE_PASSWORD");
    if (password != null) {
      settings.setProperty("password", password);
    }
    return settings;
  }

  @Override
  void submitRead(Job<?> job) {
    workers.submit(job);
  }

  @Override
  void submitWrite(Job<?> job) {
    workers.submit(job);
  }

  @Override
  boolean append(Sql sql, String session, long epoch, Commit commit, long now) throws SQLException {
    List<Object> values = new ArrayList<>(SqlSessionLog.advancing(session, epoch, commit, now));
    values.addAll(List.of(Codec.FORMAT, now, commit.body()));
    return sql.update(APPEND, values.toArray()) == 1;
  }

  @Override
  public void close() {
    workers.close();
    pool.close();
  }
}
