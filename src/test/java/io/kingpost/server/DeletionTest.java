package io.kingpost.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.kingpost.testing.ApiClient;
import io.kingpost.testing.Await;
import io.kingpost.testing.LocalServer;
import io.kingpost.testing.SocketClient;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DeletionTest {
  @RegisterExtension static final LocalServer SERVER = new LocalServer();

  private final ApiClient api = SERVER.api();

  private ApiClient.Session session() {
    return api.create("questions", List.of(LocalServer.SPAN), "variants", 2);
  }

  @Test
  void aRunningSessionGoesWithItsSocketsItsPinAndItsRoutes() {
    ApiClient.Session session = session();
    SocketClient ann = api.join(session, "Ann");
    SocketClient host = api.host(session).send("open", "round", 1);
    ann.next("question");
    String path = "api/sessions/" + session.id();
    assertThat(api.request("DELETE", path, null).statusCode()).isEqualTo(401);

    assertThat(api.delete(path).statusCode()).isEqualTo(204);

    assertSentAway(ann, host);
    assertThat(api.delete(path).statusCode()).isEqualTo(404);
    for (String route :
        List.of("results", "results.csv", "results.xlsx", "report", "leaderboard")) {
      assertThat(api.get(path + "/" + route).statusCode()).as(route).isEqualTo(404);
    }
    assertThat(api.json("api/sessions").findValuesAsText("id")).doesNotContain(session.id());
    SocketClient late = api.connect();
    late.send("join", "pin", session.pin(), "name", "Ann", "secret", ApiClient.secretOf("Ann"));
    assertThat(late.refusal()).isEqualTo("no-session");
    assertNothingIsInMemory();
  }

  /** As when another node deletes it, and its letter is lost. */
  @Test
  void aNodeThatIsNotToldFindsOut() throws SQLException {
    ApiClient.Session running = session();
    ApiClient.Session ended = session();
    SocketClient ann = api.join(running, "Ann");
    SocketClient host = api.host(ended);
    host.send("end").next("ended");
    try (Connection database = DriverManager.getConnection(SERVER.database());
        PreparedStatement pragma = database.prepareStatement("PRAGMA foreign_keys = ON");
        PreparedStatement erase = database.prepareStatement("DELETE FROM sessions")) {
      pragma.execute();
      erase.execute();
    }
    assertSentAway(ann, host);
    assertNothingIsInMemory();
  }

  private static void assertSentAway(SocketClient... clients) {
    for (SocketClient client : clients) {
      assertThat(client.refusal()).isEqualTo("no-session");
      Await.until("the socket to close", () -> !client.isOpen());
    }
  }

  private void assertNothingIsInMemory() {
    assertThat(api.get("metrics").body()).contains("kingpost_rooms 0");
    Await.until(
        "the owner to stop", () -> api.get("metrics").body().contains("kingpost_sessions_owned 0"));
  }
}
