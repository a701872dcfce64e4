package io.kingpost.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.testing.ApiClient;
import io.kingpost.testing.Json;
import io.kingpost.testing.LocalServer;
import io.kingpost.testing.SocketClient;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is wrong with a message is said, and the room goes on. */
class BadMessageTest {
  @RegisterExtension static final LocalServer SERVER = new LocalServer();

  private static ApiClient.Session session;
  private final ApiClient api = SERVER.api();

  @BeforeAll
  static void openARound() {
    session = SERVER.api().create("questions", List.of(LocalServer.SPAN), "seconds", 600);
    SERVER.api().join(session, "Never answers");
    SERVER.api().host(session).send("open", "round", 1).room("open");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      not json | JSON object
      [] | JSON object
      {} {} | JSON object
      {"type": 4} | type
      {"type": "join", "pin": "1", "name": "A", "secret": "short"} | secret
      {"type": "join", "pin": "1", "name": 5, "secret": "0123456789abcdef"} | name
      {"type": "answer", "round": 1, "parts": {}} | id
      {"type": "answer", "id": 1, "round": 0, "parts": {}} | round
      {"type": "answer", "id": 1, "round": 1.5, "parts": {}} | round
      {"type": "answer", "id": 1, "round": 1e99, "parts": {}} | round
      {"type": "answer", "id": 1, "round": 1, "parts": []} | parts
      {"type": "show", "round": 1, "view": "key"} | view
      [[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]] | nested
      """)
  void aMalformedMessageIsRefusedByName(String text, String cause) {
    SocketClient player = api.join(session, "Ann");
    JsonNode error = player.sendText(text).next("error");
    assertThat(error.get("code").asText()).isEqualTo("bad-message");
    assertThat(error.get("message").asText()).contains(cause);
    player.answer(1, Json.object());
  }

  @Test
  void unknownTypesAndFieldsArePassedOver() {
    SocketClient player = api.join(session, "Bo").send("wave");
    assertThat(
            player
                .send("answer", "id", "a", "round", 1, "parts", Json.object(), "mood", "good")
                .next("ack")
                .get("id")
                .asText())
        .isEqualTo("a");
  }

  @Test
  void anUnreadablePartIsNamed() {
    SocketClient player = api.join(session, "Cy");
    String part = player.next("question").at("/parts/1/id").asText();
    JsonNode error =
        player
            .send("answer", "id", "a", "round", 1, "parts", Json.object(part, "3 m"))
            .next("error");
    assertThat(List.of(error.get("code"), error.get("part"), error.get("id")))
        .map(JsonNode::asText)
        .containsExactly("unreadable", part, "a");
    player.answer(1, Json.object(part, "3 kN"));
  }

  @Test
  void eachRoleIsKeptToItsOwnMessages() {
    assertThat(api.connect().send("answer", "id", 1, "round", 1, "parts", Json.object()).refusal())
        .isEqualTo("forbidden");
    assertThat(api.join(session, "Di").send("end").refusal()).isEqualTo("forbidden");
    assertThat(api.connect().send("host", "session", session.id(), "token", "wrong").refusal())
        .isEqualTo("forbidden");
    assertThat(api.connect().send("host", "session", session.id()).refusal())
        .isEqualTo("forbidden");
    assertThat(api.connect().send("stage", "session", session.id(), "key", "wrong").refusal())
        .isEqualTo("forbidden");
    assertThat(api.connect().send("host", "session", "NOSUCH", "token", api.token()).refusal())
        .isEqualTo("no-session");
  }

  @Test
  void aFloodIsSlowedAndItsNeighbourIsNot() {
    SocketClient flood = api.join(session, "Flood");
    SocketClient neighbour = api.join(session, "Neighbour");
    IntStream.range(0, 900).forEach(i -> flood.send("wave"));
    assertThat(flood.refusal()).isEqualTo("too-fast");
    neighbour.answer(1, Json.object());
  }

  @Test
  void anOversizedMessageIsRefused() {
    SocketClient player = api.join(session, "Long");
    assertThat(
            player
                .send("wave", "padding", "x".repeat(70_000))
                .next("error")
                .get("message")
                .asText())
        .contains("65536");
  }

  @Test
  void anotherSitesPageMayNotConnect() {
    assertThatThrownBy(() -> SocketClient.connect(api.url(), "Origin", "http://elsewhere.example"))
        .hasCauseInstanceOf(WebSocketHandshakeException.class);
    assertThat(
            SocketClient.connect(api.url(), "Origin", api.url().replaceFirst("/$", "")).settled())
        .isEmpty();
  }
}
