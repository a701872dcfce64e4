package io.kingpost.store;

import io.vertx.core.Future;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The instructors' accounts. */
public final class Accounts {
  /**
   * An instructor.
   *
   * @param passwordHash null until a password is chosen, and while the account is suspended
   */
  public record Account(String id, String username, @Nullable String passwordHash) {}

  private static final String SELECT = "SELECT id, username, password FROM accounts";

  private final Database database;

  public Accounts(Database database) {
    this.database = database;
  }

  /** The account that a token or a session names. Accounts are never deleted. */
  public Future<Account> withId(String id) {
    return database.read(
        sql -> sql.first(Accounts::account, SELECT + " WHERE id = ?", id).orElseThrow());
  }

  public Future<Optional<Account>> named(String username) {
    return database.read(
        sql -> sql.first(Accounts::account, SELECT + " WHERE username = ?", username));
  }

  public Future<List<Account>> all() {
    return database.read(sql -> sql.list(Accounts::account, SELECT + " ORDER BY username"));
  }

  /**
   * Makes an account, and completes with its id. If the username is taken or the invitation is no
   * good, nothing changes.
   */
  public Future<Optional<String>> create(
      String invitation, String username, String passwordHash, long now) {
    // The account takes the invitation's id, so the primary key lets one invitation make only one.
    String id = Tokens.idOf(invitation);
    return database.write(
        sql -> {
          int added =
              sql.update(
                  "INSERT INTO accounts (id, username, password) SELECT hash, ?, ? FROM tokens"
                      + Tokens.VALID
                      + " ON CONFLICT DO NOTHING",
                  username,
                  passwordHash,
                  id,
                  Tokens.Kind.INVITATION.name(),
                  now);
          if (added == 0) {
            return Optional.empty();
          }
          sql.update("DELETE FROM tokens WHERE hash = ?", id);
          return Optional.of(id);
        });
  }

  /**
   * Sets the username and password. That voids the account's sign-in and reset links, and signs out
   * every browser but the one with {@code keptCookie}. False if another account has the username.
   */
  public Future<Boolean> setPassword(
      String id, String username, String passwordHash, @Nullable String keptCookie) {
    return database.write(
        sql -> {
          int changed =
              sql.update(
                  """
                  UPDATE accounts SET username = ?, password = ?
                  WHERE id = ? AND NOT EXISTS (SELECT 1 FROM accounts WHERE username = ? AND id <> ?)
                  """,
                  username,
                  passwordHash,
                  id,
                  username,
                  id);
          if (changed == 1) {
            sql.update(
                "DELETE FROM tokens WHERE account = ? AND kind NOT IN (?, ?) AND hash <> ?",
                id,
                Tokens.Kind.API.name(),
                Tokens.Kind.INVITATION.name(),
                keptCookie == null ? "" : Tokens.idOf(keptCookie));
          }
          return changed == 1;
        });
  }

  /** Takes away the password and every token. The account's quizzes and sessions stay. */
  public Future<Void> suspend(String id) {
    return database
        .write(
            sql -> {
              sql.update("UPDATE accounts SET password = NULL WHERE id = ?", id);
              return sql.update("DELETE FROM tokens WHERE account = ?", id);
            })
        .mapEmpty();
  }

  private static Account account(ResultSet row) throws SQLException {
    return new Account(row.getString(1), row.getString(2), row.getString(3));
  }
}
