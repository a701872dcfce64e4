package io.kingpost.store;

import io.vertx.core.Future;
import java.time.Duration;
import java.util.Optional;

/** Instructors' sign-in links and cookies. Only their hashes are stored. */
public final class Tokens {
  /** The account that every database begins with. */
  public static final String ADMIN = "admin";

  /** What a token is for. */
  public enum Kind {
    LINK(Duration.ofDays(1)),
    COOKIE(Duration.ofDays(180));

    private final long lifeMillis;

    Kind(Duration life) {
      lifeMillis = life.toMillis();
    }

    public long lifeMillis() {
      return lifeMillis;
    }
  }

  private static final String VALID = " WHERE hash = ? AND kind = ? AND expires_at > ?";

  private final Database database;

  public Tokens(Database database) {
    this.database = database;
  }

  public Future<String> issue(Kind kind, String account, long now) {
    String token = Secrets.token();
    return database.write(
        sql -> {
          sql.update("DELETE FROM tokens WHERE expires_at <= ?", now);
          sql.update(
              "INSERT INTO tokens (hash, kind, account, expires_at) VALUES (?, ?, ?, ?)",
              Secrets.hash(token),
              kind.name(),
              account,
              now + kind.lifeMillis);
          return token;
        });
  }

  /** The account whose token this is, while it is valid. */
  public Future<Optional<String>> accountOf(Kind kind, String token, long now) {
    return database.read(account("SELECT account FROM tokens" + VALID, kind, token, now));
  }

  /** Uses a token up. Of several who try at once, one gets the account. */
  public Future<Optional<String>> spend(Kind kind, String token, long now) {
    return database.write(
        account("DELETE FROM tokens" + VALID + " RETURNING account", kind, token, now));
  }

  private static Sql.Work<Optional<String>> account(
      String text, Kind kind, String token, long now) {
    return sql -> sql.first(row -> row.getString(1), text, Secrets.hash(token), kind.name(), now);
  }
}
