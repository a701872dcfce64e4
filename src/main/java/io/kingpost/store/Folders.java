package io.kingpost.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.kingpost.game.Codec;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The folders of questions that the nodes of a cluster show to one another. */
public final class Folders {
  /**
   * All the folders' files. Of two with one id, the one published later stands.
   *
   * @param hashes one for each folder, which together tell whether anything has changed
   * @param sources the texts by id
   */
  public record Merged(List<String> hashes, Map<String, String> sources) {
    public static final Merged NONE = new Merged(List.of(), Map.of());
  }

  private record Folder(Map<String, String> sources) {}

  private static final String IN_ORDER = " FROM folders ORDER BY published_at, node";

  private final Database database;

  public Folders(Database database) {
    this.database = database;
  }

  /** Replaces a node's folder in one step, and drops those of nodes that are not {@code listed}. */
  public Future<Void> publish(
      String node, Map<String, String> sources, List<String> listed, long now) {
    return database
        .write(
            sql -> {
              for (String other : sql.list(row -> row.getString(1), "SELECT node FROM folders")) {
                if (!other.equals(node) && !listed.contains(other)) {
                  sql.update("DELETE FROM folders WHERE node = ?", other);
                }
              }
              byte[] files = Codec.write(new Folder(new TreeMap<>(sources)));
              return sql.update(
                  """
                  INSERT INTO folders (node, hash, published_at, files) VALUES (?, ?, ?, ?)
                  ON CONFLICT (node) DO UPDATE
                  SET hash = excluded.hash, published_at = excluded.published_at, files = excluded.files
                  """,
                  node,
                  Secrets.hash(new String(files, UTF_8)),
                  now,
                  files);
            })
        .mapEmpty();
  }

  /** What is published now. If nothing has changed, that is {@code known} itself. */
  public Future<Merged> merged(Merged known) {
    return database.read(
        sql -> {
          if (sql.list(row -> row.getString(1), "SELECT hash" + IN_ORDER).equals(known.hashes())) {
            return known;
          }
          List<String> hashes = new ArrayList<>();
          Map<String, String> sources = new HashMap<>();
          for (Map.Entry<String, Folder> folder :
              sql.list(
                  row -> Map.entry(row.getString(1), Codec.read(row.getBytes(2), Folder.class)),
                  "SELECT hash, files" + IN_ORDER)) {
            hashes.add(folder.getKey());
            sources.putAll(folder.getValue().sources());
          }
          return new Merged(hashes, sources);
        });
  }
}
