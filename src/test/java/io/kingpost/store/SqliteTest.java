package io.kingpost.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kingpost.input.BadInput;
import io.vertx.core.Future;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteTest extends AccountsContract {
  @TempDir Path folder;

  @Override
  Database open() {
    return Database.open(url(), Runnable::run);
  }

  @Override
  Database openBeside() {
    return Database.openBesideServer(url(), Runnable::run);
  }

  private String url() {
    return Database.urlOf(folder.resolve("a b?#").resolve("kingpost.db"));
  }

  @Test
  void aCommandMakesNoDatabaseWhereThereIsNone() {
    Path file = folder.resolve("mistyped.db");
    assertThatThrownBy(() -> Database.openBesideServer(Database.urlOf(file), Runnable::run))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("--data");
    assertThat(file).doesNotExist();
  }

  @Test
  void everyCommitIsSyncedToAWriteAheadLog() {
    assertThat(
            database
                .write(sql -> sql.first(row -> row.getString(1), "PRAGMA journal_mode"))
                .await())
        .contains("wal");
    assertThat(database.write(sql -> sql.first(row -> row.getInt(1), "PRAGMA synchronous")).await())
        .contains(2);
  }

  @Test
  void aFullDiskFailsTheWriteAndLeavesTheLogWhole() {
    long epoch = claim("a");
    Future<Boolean> tooBig =
        database.write(
            sql -> {
              sql.first(row -> row.getInt(1), "PRAGMA max_page_count = 1");
              try {
                return database.append(sql, id, epoch, joined(2, "x".repeat(100_000)), 20);
              } finally {
                sql.first(row -> row.getInt(1), "PRAGMA max_page_count = 100000");
              }
            });
    assertThatThrownBy(tooBig::await).hasMessageContaining("full");
    assertThat(log.append(id, epoch, joined(2, "Ann"), 20).await()).isTrue();
  }

  @Test
  void aFileThatIsNoDatabaseIsNamedAndLeftAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("notes.db"), "Dear diary, ".repeat(100));
    assertThatThrownBy(() -> Database.open(Database.urlOf(file), Runnable::run))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("notes.db")
        .hasMessageContaining("not a database");
    assertThat(file).hasContent("Dear diary, ".repeat(100));
  }
}
