package io.kingpost.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kingpost.input.BadInput;
import io.kingpost.testing.PostgresServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PostgresTest extends AccountsContract {
  @RegisterExtension static final PostgresServer POSTGRES = new PostgresServer();

  private final String url = POSTGRES.newDatabase();

  @Override
  Database open() {
    return Database.open(url, Runnable::run);
  }

  @Override
  Database openBeside() {
    return Database.openBesideServer(url, Runnable::run);
  }

  @Test
  void commitsWaitForTheDiskThoughTheServersDefaultIsNotTo() {
    assertThat(PostgresServer.query(url, "SHOW synchronous_commit")).isEqualTo("off");
    assertThat(
            database
                .write(sql -> sql.first(row -> row.getString(1), "SHOW synchronous_commit"))
                .await())
        .contains("on");
  }

  @Test
  void aDatabaseThatIsNotThereIsNamedWithoutThePassword() {
    assertThatThrownBy(
            () -> Database.open(url.replaceFirst("/test\\d+", "/missing"), Runnable::run))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("\"missing\" does not exist")
        .hasMessageNotContaining("not-for-the-log");
  }
}
