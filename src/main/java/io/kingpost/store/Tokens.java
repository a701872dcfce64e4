package io.kingpost.store;

import io.vertx.core.Future;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Instructors' links, cookies and API tokens. Only their hashes are stored. */
public final class Tokens {
  /** The account that every database begins with. */
  public static final String ADMIN = "admin";

  /** What a token is for. */
  public enum Kind {
    /** Signs in the first account, while it has no password. */
    LINK(Duration.ofDays(1)),
    COOKIE(Duration.ofDays(180)),
    /** Marks a browser that has signed in before. It opens nothing. */
    BROWSER(Duration.ofDays(365)),
    /** Lasts, in effect, until it is revoked. */
    API(Duration.ofDays(365_000)),
    /** Makes a new account. It belongs to the account that invites. */
    INVITATION(Duration.ofDays(7)),
    /** Lets its holder choose the account's password. */
    RESET(Duration.ofDays(1));

    private final long lifeMillis;

    Kind(Duration life) {
      lifeMillis = life.toMillis();
    }

    public long lifeMillis() {
      return lifeMillis;
    }
  }

  /** What may be shown of a token. */
  public record Listed(String id, String name, long createdAt) {}

  static final String VALID = " WHERE hash = ? AND kind = ? AND expires_at > ?";

  private final Database database;

  public Tokens(Database database) {
    this.database = database;
  }

  /** The id by which a token is listed and revoked. It does not give the token away. */
  public static String idOf(String token) {
    return Secrets.hash(token);
  }

  public Future<String> issue(Kind kind, String account, long now) {
    return issue(kind, account, "", now);
  }

  public Future<String> issue(Kind kind, String account, String name, long now) {
    String token = Secrets.token();
    return database.write(
        sql -> {
          sql.update("DELETE FROM tokens WHERE expires_at <= ?", now);
          sql.update(
              "INSERT INTO tokens (hash, kind, account, expires_at, name, created_at) VALUES (?, ?, ?, ?, ?, ?)",
              idOf(token),
              kind.name(),
              account,
              now + kind.lifeMillis,
              name,
              now);
          return token;
        });
  }

  /** The account whose token this is, while it is valid. */
  public Future<Optional<String>> accountOf(Kind kind, String token, long now) {
    return database.read(account("SELECT account FROM tokens" + VALID, kind, token, now));
  }

  /** Uses a token up. Of several who try at once, one gets the account. A guess writes nothing. */
  public Future<Optional<String>> spend(Kind kind, String token, long now) {
    return accountOf(kind, token, now)
        .compose(
            found ->
                found.isEmpty()
                    ? Future.succeededFuture(found)
                    : database.write(
                        account(
                            "DELETE FROM tokens" + VALID + " RETURNING account",
                            kind,
                            token,
                            now)));
  }

  /** An account's valid tokens of one kind, oldest first. */
  public Future<List<Listed>> list(Kind kind, String account, long now) {
    return database.read(
        sql ->
            sql.list(
                row -> new Listed(row.getString(1), row.getString(2), row.getLong(3)),
                "SELECT hash, name, created_at FROM tokens WHERE account = ? AND kind = ? AND expires_at > ? ORDER BY created_at, hash",
                account,
                kind.name(),
                now));
  }

  /** Completes with false if the account has no such token. */
  public Future<Boolean> revoke(Kind kind, String account, String id) {
    if (!id.matches("[0-9a-f]{32}")) {
      return Future.succeededFuture(false);
    }
    return database.write(
        sql ->
            sql.update(
                    "DELETE FROM tokens WHERE hash = ? AND kind = ? AND account = ?",
                    id,
                    kind.name(),
                    account)
                == 1);
  }

  private static Sql.Work<Optional<String>> account(
      String text, Kind kind, String token, long now) {
    return sql -> sql.first(row -> row.getString(1), text, idOf(token), kind.name(), now);
  }
}
