package io.kingpost.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.testing.ApiClient;
import io.kingpost.testing.Await;
import io.kingpost.testing.ServerProcess;
import io.kingpost.testing.SocketClient;

/**
 * A player who does as the phone's page does: sends again on a retry, and reconnects when cut off.
 */
final class Student {
  final String name;
  SocketClient socket;

  private final ApiClient.Session session;

  Student(String name, ApiClient.Session session, ServerProcess node) {
    this.name = name;
    this.session = session;
    connect(node);
  }

  void connect(ServerProcess node) {
    socket = node.api().connect();
    insist(
        socket,
        "joined",
        "join",
        "pin",
        session.pin(),
        "name",
        name,
        "secret",
        ApiClient.secretOf(name));
  }

  /** Sends an answer, and does not wait. */
  void send(int round, JsonNode parts) {
    socket.send("answer", "id", round, "round", round, "parts", parts);
  }

  /** Sends an answer until it is acknowledged. */
  void answer(int round, JsonNode parts) {
    insist(socket, "ack", "answer", "id", round, "round", round, "parts", parts);
  }

  /** Sends a message until its reply is not a retry. */
  static void insist(SocketClient socket, String reply, String type, Object... fields) {
    Await.until(
        reply,
        () -> {
          JsonNode heard = socket.send(type, fields).next(reply, "error");
          assertThat(heard.path("code").asText("retry")).isEqualTo("retry");
          return !heard.has("code");
        });
  }
}
