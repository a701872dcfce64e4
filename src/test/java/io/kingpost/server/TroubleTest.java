package io.kingpost.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.testing.ApiClient;
import io.kingpost.testing.Await;
import io.kingpost.testing.Json;
import io.kingpost.testing.LocalServer;
import io.kingpost.testing.SocketClient;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** One node, when its disk or a client stops keeping up. */
class TroubleTest {
  @RegisterExtension static final LocalServer SERVER = new LocalServer();

  private final ApiClient api = SERVER.api();
  private final ApiClient.Session session =
      api.create("questions", List.of(LocalServer.SPAN), "variants", 2);
  private final SocketClient host = api.host(session);
  private final SocketClient ann = api.join(session, "Ann");

  @BeforeEach
  void openTheRound() {
    host.send("open", "round", 1);
    ann.next("question");
  }

  @AfterEach
  void theEndedSessionLeavesMemory() {
    host.send("end").next("ended");
    host.close();
    ann.close();
    awaitMetrics("kingpost_rooms 0.0", "kingpost_sessions_owned 0.0");
    assertThat(api.results(session).findValuesAsText("points")).containsExactly("1000");
    awaitMetrics("kingpost_sockets 0.0");
  }

  @Test
  void whileNothingCanBeSavedNothingIsAcknowledgedAndTheClockIsPutBack() throws SQLException {
    ObjectNode parts = api.rightParts(session, 1, ann.player());
    try (Connection other = DriverManager.getConnection(SERVER.database());
        Statement statement = other.createStatement()) {
      statement.execute(
          "CREATE TRIGGER no_room BEFORE INSERT ON commits BEGIN SELECT RAISE(FAIL, 'disk full'); END");
      assertThat(ann.send("answer", "id", "answer-1", "round", 1, "parts", parts).refusal())
          .isEqualTo("retry");
      Await.until("the console to be told", () -> host.next("room").has("trouble"));
      assertThat(api.results(session).findValues("points")).isEmpty();
      statement.execute("DROP TRIGGER no_room");
    }
    assertThat(ann.next("deadline").get("deadline").asLong())
        .isGreaterThan(ann.settled().get(1).get("deadline").asLong());
    ann.answer(1, parts);
  }

  @Test
  void aSocketThatStopsReadingIsDroppedAndHoldsNobodyUp() throws IOException {
    try (Socket deaf = new Socket()) {
      deaf.setReceiveBufferSize(1024);
      deaf.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), SERVER.server().port()));
      OutputStream out = deaf.getOutputStream();
      out.write(
          "GET /ws HTTP/1.1\r\nHost: 127.0.0.1\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n\r\n"
              .getBytes(UTF_8));
      assertThat(new String(deaf.getInputStream().readNBytes(12), UTF_8)).isEqualTo("HTTP/1.1 101");
      // Each of these asks for the whole state again, with its figures.
      byte[] text =
          Json.object("type", "host", "session", session.id(), "token", api.token())
              .toString()
              .getBytes(UTF_8);
      byte[] frame =
          ByteBuffer.allocate(6 + text.length)
              .put((byte) 0x81)
              .put((byte) (0x80 | text.length))
              .putInt(0)
              .put(text)
              .array();
      assertThatThrownBy(
              () -> {
                for (int sent = 0; sent < 3000; sent++) {
                  out.write(frame);
                  Await.pause(sent < 190 ? 0 : 20);
                }
              })
          .isInstanceOf(IOException.class);
    }
    awaitMetrics("kingpost_slow_sockets_dropped_total 1.0");
    ann.answer(1, api.rightParts(session, 1, ann.player()));
  }

  private void awaitMetrics(String... lines) {
    Await.until(
        List.of(lines).toString(),
        () -> api.get("metrics").body().lines().toList().containsAll(List.of(lines)));
  }
}
