package io.kingpost.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs statements on one connection. Values are always parameters, never part of the text. */
record Sql(Connection connection) {
  /** Work that is done on a database thread. */
  interface Work<T> {
    T run(Sql sql) throws SQLException;
  }

  /** Reads the row at which a result set stands. */
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Runs a statement, and returns how many rows it changed. */
  int update(String text, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(text)) {
      bind(statement, values);
      return statement.executeUpdate();
    }
  }

  <T> List<T> list(Row<T> row, String text, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(text)) {
      bind(statement, values);
      try (ResultSet rows = statement.executeQuery()) {
        List<T> found = new ArrayList<>();
        while (rows.next()) {
          found.add(row.read(rows));
        }
        return found;
      }
    }
  }

  <T> Optional<T> first(Row<T> row, String text, @Nullable Object... values) throws SQLException {
    return list(row, text, values).stream().findFirst();
  }

  private static void bind(PreparedStatement statement, @Nullable Object... values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
  }
}
