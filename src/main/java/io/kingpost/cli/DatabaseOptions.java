package io.kingpost.cli;

import io.kingpost.store.Database;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where the database is. */
final class DatabaseOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder for the database (default: kingpost-data).")
  Path data = Path.of("kingpost-data");

  @Option(
      names = "--database",
      paramLabel = "JDBC_URL",
      description = "A PostgreSQL database, in place of the file in --data.")
  @Nullable String database;

  String url() {
    return database != null ? database.strip() : Database.urlOf(data.resolve("kingpost.db"));
  }
}
