package io.kingpost.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Each account's own templates and quizzes, kept as the text that their author wrote. */
public final class OwnFiles {
  /** A file's text, and the hash by which a reader knows that it has not changed. */
  public record Saved(String hash, String source) {}

  /** How much one account may keep. Writes that race may pass it by a file each. */
  public record Quota(int files, long bytes) {}

  private static final String PUT =
      """
      INSERT INTO library (account, id, hash, saved_at, source)
      SELECT ?, ?, ?, ?, ? WHERE (
        SELECT COUNT(*) < ? AND COALESCE(SUM(LENGTH(source)), 0) <= ?
        FROM library WHERE account = ? AND id <> ?)
      ON CONFLICT (account, id) DO UPDATE
      SET hash = excluded.hash, saved_at = excluded.saved_at, source = excluded.source
      """;
  private static final String SELECT = "SELECT id, hash, source FROM library WHERE account = ?";

  /** Past this many changed files, one query for all is quicker than one for each. */
  private static final int FEW = 20;

  private final Database database;

  public OwnFiles(Database database) {
    this.database = database;
  }

  /** Adds or replaces a file. Completes with false, and writes nothing, past the quota. */
  public Future<Boolean> put(String account, String id, String source, Quota quota, long now) {
    return database.write(
        sql -> {
          byte[] bytes = source.getBytes(UTF_8);
          long room = quota.bytes() - bytes.length;
          return sql.update(
                  PUT,
                  account,
                  id,
                  Secrets.hash(source),
                  now,
                  bytes,
                  quota.files(),
                  room,
                  account,
                  id)
              == 1;
        });
  }

  public Future<Optional<String>> source(String account, String id) {
    return database.read(sql -> one(sql, account, id).map(file -> file.getValue().source()));
  }

  /** Completes with false if there was no such file. */
  public Future<Boolean> delete(String account, String id) {
    return database.write(
        sql -> sql.update("DELETE FROM library WHERE account = ? AND id = ?", account, id) == 1);
  }

  /** An account's files by id. Those in {@code known} that have not changed are not fetched. */
  public Future<Map<String, Saved>> all(String account, Map<String, Saved> known) {
    return database.read(
        sql -> {
          Map<String, Saved> files = new HashMap<>();
          List<String> changed = new ArrayList<>();
          for (Map.Entry<String, String> hash :
              sql.list(
                  row -> Map.entry(row.getString(1), row.getString(2)),
                  "SELECT id, hash FROM library WHERE account = ?",
                  account)) {
            Saved old = known.get(hash.getKey());
            if (old != null && old.hash().equals(hash.getValue())) {
              files.put(hash.getKey(), old);
            } else {
              changed.add(hash.getKey());
            }
          }
          if (changed.size() > FEW) {
            return sql.list(OwnFiles::file, SELECT, account).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
          }
          for (String id : changed) {
            one(sql, account, id).ifPresent(file -> files.put(id, file.getValue()));
          }
          return files;
        });
  }

  private static Optional<Map.Entry<String, Saved>> one(Sql sql, String account, String id)
      throws SQLException {
    return sql.first(OwnFiles::file, SELECT + " AND id = ?", account, id);
  }

  private static Map.Entry<String, Saved> file(ResultSet row) throws SQLException {
    return Map.entry(
        row.getString(1), new Saved(row.getString(2), new String(row.getBytes(3), UTF_8)));
  }
}
