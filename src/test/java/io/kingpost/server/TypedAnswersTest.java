package io.kingpost.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.kingpost.Reference;
import io.kingpost.testing.ApiClient;
import io.kingpost.testing.Json;
import io.kingpost.testing.LocalServer;
import io.kingpost.testing.SocketClient;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Typed numbers, from the socket to the gradebook. */
class TypedAnswersTest {
  @RegisterExtension static final LocalServer SERVER = new LocalServer();

  @Test
  void aDoubtfulEntryCostsNoAttempt() {
    play(
        List.of(
            "－１２。５\u202c 千牛\tkN\t-12.5",
            "3.2e7 N·mm\tkN·m\t32",
            "1,500\tkN\tunreadable",
            "12.5 m\tkN\tunreadable"));
  }

  @Test
  void theReferenceAnswersMeanWhatTheyShould() throws IOException {
    List<String> rows = Files.readAllLines(Reference.path("typed-answers.tsv"));
    play(rows.subList(1, rows.size()));
  }

  /** A session for each row: what is typed, the unit asked, and what it means. */
  private static void play(List<String> rows) {
    ApiClient api = SERVER.api();
    for (String row : rows) {
      String[] cells = row.split("\t", -1);
      boolean unreadable = cells[2].startsWith("unreadable");
      String key = unreadable ? "7" : cells[2];
      String template = "{title: T, ask: {id: x, label: X, formula: %s, unit: %s}}";
      assertThat(api.put("api/templates/own/x", template.formatted(key, cells[1])).statusCode())
          .isLessThan(300);
      ApiClient.Session session = api.create("questions", List.of("own/x"));
      try (SocketClient host = api.host(session);
          SocketClient player = api.join(session, "Ada")) {
        host.send("open", "round", 1);
        assertThat(player.next("question").at("/parts/0/unit").asText()).isEqualTo(cells[1]);
        if (unreadable) {
          player.send("answer", "id", "try", "round", 1, "parts", Json.object("x", cells[0]));
          assertThat(player.refusal()).as(row).isEqualTo("unreadable");
        }
        player.answer(1, Json.object("x", unreadable ? key : cells[0]));
        assertThat(api.results(session).at("/0/rounds/0/credit").asDouble()).as(row).isEqualTo(1);
      }
    }
  }
}
