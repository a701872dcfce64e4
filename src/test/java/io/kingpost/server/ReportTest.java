package io.kingpost.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.testing.ApiClient;
import io.kingpost.testing.Await;
import io.kingpost.testing.Json;
import io.kingpost.testing.LocalServer;
import io.kingpost.testing.SocketClient;
import io.kingpost.testing.Spreadsheets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReportTest {
  @RegisterExtension static final LocalServer SERVER = new LocalServer();

  private final ApiClient api = SERVER.api();

  private static String path(ApiClient.Session session, String route) {
    return "api/sessions/" + session.id() + "/" + route;
  }

  private List<Map<String, Object>> csv(ApiClient.Session session) {
    return Spreadsheets.csv(api.download(path(session, "results.csv")).body());
  }

  private Map<String, List<Map<String, Object>>> xlsx(ApiClient.Session session) throws Exception {
    return Spreadsheets.xlsx(api.download(path(session, "results.xlsx")).body());
  }

  private SocketClient join(ApiClient.Session session, String name, String team, String number) {
    SocketClient player = api.connect();
    player
        .send(
            "join",
            "pin",
            session.pin(),
            "name",
            name,
            "secret",
            ApiClient.secretOf(name),
            "team",
            team,
            "studentNumber",
            number)
        .next("joined");
    return player;
  }

  @Test
  void theFilesCarryNamesNumbersTeamsAndAnswersAsTheyWere() throws Exception {
    ApiClient.Session session =
        api.create(
            "questions",
            List.of("test/words"),
            "mode",
            "teams",
            "studentNumbers",
            true,
            "title",
            "第1周\r\n\"x\"");
    SocketClient wang = join(session, "王小明", "@home", "00123");
    SocketClient sly = join(session, "=1+1", "@home", "00124");
    api.host(session).send("open", "round", 1);
    wang.next("question");
    wang.answer(1, api.rightParts(session, 1, wang.player()).put("force", -12.5));
    sly.answer(1, Json.object("name", "＝A1", "force", "-12.5 kN"));

    Map<String, List<Map<String, Object>>> book = xlsx(session);
    assertThat(book.get("Gradebook").get(0))
        .containsAllEntriesOf(
            Map.of(
                "Name",
                "王小明",
                "Student number",
                "00123",
                "Team",
                "@home",
                "Total",
                1000.0,
                "Speed points",
                0.0,
                "Q1 answer force",
                -12.5));
    assertThat(((String) book.get("Gradebook").get(0).get("Q1 answer holds")).split("; "))
        .containsExactlyInAnyOrder("A pin", "A fixed end");
    assertThat(book.get("Gradebook").get(1))
        .containsAllEntriesOf(
            Map.of(
                "Name",
                "=1+1",
                "Rank",
                2.0,
                "Q1 credit",
                0.3333,
                "Correctness points",
                333.0,
                "Q1 answer name",
                "＝A1",
                "Q1 answer force",
                "-12.5 kN"))
        .doesNotContainKey("Q1 answer holds");
    assertThat(book.get("Teams"))
        .containsExactly(Map.of("Team", "@home", "Rank", 1.0, "Mean total", 666.5, "Members", 2.0));
    assertThat(csv(session).get(0))
        .containsAllEntriesOf(
            Map.of("Name", "王小明", "Student number", "00123", "Q1 answer force", -12.5));
    assertThat(csv(session).get(1))
        .containsAllEntriesOf(
            Map.of("Name", "'=1+1", "Team", "'@home", "Q1 answer name", "'＝A1", "Total", 333.0));
    assertThat(
            api.download(path(session, "results.csv")).headers().firstValue("Content-Disposition"))
        .hasValue(
            "attachment; filename=\"-1-x-%1$s.csv\"; filename*=UTF-8''%%E7%%AC%%AC1%%E5%%91%%A8-x-%1$s.csv"
                .formatted(session.pin()));
  }

  @Test
  void speedIsKeptApartAndAmendmentsAreCountedAndLogged() throws Exception {
    ApiClient.Session session =
        api.create(
            "questions",
            List.of(LocalServer.SPAN, LocalServer.SPAN),
            "scoring",
            "speed",
            "variants",
            3);
    List<SocketClient> players = List.of(api.join(session, "Ann"), api.join(session, "Bo"));
    api.join(session, "Cy");
    SocketClient host = api.host(session);
    for (int round = 1; round <= 2; round++) {
      host.send("open", "round", round).room("open");
      players.forEach(player -> player.next("question"));
      players.get(0).answer(round, api.rightParts(session, round, players.get(0).player()));
      ObjectNode reversed = Json.object();
      api.rightParts(session, round, players.get(1).player())
          .properties()
          .forEach(part -> reversed.put(part.getKey(), -part.getValue().asDouble()));
      players.get(1).answer(round, reversed);
    }
    host.send("end").next("ended");
    api.post(path(session, "rounds/2/void"), "{}");

    JsonNode report = api.json(path(session, "report"));
    assertThat(report.at("/questions/0/successRate").asDouble()).isEqualTo(0.5);
    assertThat(report.at("/questions/0/mistakes").findValuesAsText("count")).containsExactly("1");
    assertThat(report.at("/questions/1/voided").asBoolean()).isTrue();
    assertThat(report.at("/topics/0/questions").asInt()).isEqualTo(1);
    assertThat(report.get("students").findValuesAsText("credit"))
        .containsExactly("1.0", "0.0", "0.0");
    List<Map<String, Object>> rows = csv(session);
    double seconds = (Double) rows.get(0).get("Q1 seconds");
    double points = Math.round(1000 * (1 - seconds / 240));
    assertThat(rows.get(0))
        .containsAllEntriesOf(
            Map.of(
                "Total",
                points,
                "Correctness points",
                1000.0,
                "Speed points",
                points - 1000,
                "Q2 correctness points (voided)",
                0.0));
    assertThat(report.at("/questions/0/times/median").asDouble())
        .isCloseTo((seconds + (Double) rows.get(1).get("Q1 seconds")) / 2, within(0.001));
    assertThat(rows.get(2)).containsEntry("Name", "Cy").doesNotContainKey("Q1 credit");

    api.post(path(session, "rounds/1/players/" + players.get(1).player() + "/accept"), "{}");
    Map<String, List<Map<String, Object>>> book = xlsx(session);
    assertThat(book.get("Gradebook"))
        .map(row -> row.get("Correctness points"))
        .containsExactly(1000.0, 1000.0, 0.0);
    assertThat(book.get("Gradebook")).isEqualTo(csv(session));
    assertThat(book.get("Changes"))
        .map(row -> row.get("Change"))
        .containsExactly("Voided question 2", "Accepted the answer of Bo to question 1");
  }

  @Test
  void aReviewIsReportedWithoutWhoeverWasRemoved() {
    ApiClient.Session session =
        api.create(
            "questions", List.of(LocalServer.SPAN, "test/words"), "mode", "review", "variants", 3);
    SocketClient ann = api.join(session, "Ann");
    SocketClient bo = api.join(session, "Bo");
    for (SocketClient player : List.of(ann, bo)) {
      player.send("next").next("question");
      player.answer(1, api.rightParts(session, 1, player.player()));
    }
    ann.next("result");
    ann.send("next").next("question");
    ann.answer(2, Json.object("name", "cantilever"));
    api.host(session).send("remove", "player", bo.player(), "visit", 1);
    Await.until("Bo to go", () -> api.results(session).size() == 1);

    assertThat(csv(session)).hasSize(1);
    assertThat(csv(session).get(0))
        .containsAllEntriesOf(Map.of("Name", "Ann", "Total", 1333.0, "Credit in test", 0.6667));
    assertThat(api.json(path(session, "report")).at("/questions/0/answered").asInt()).isEqualTo(1);
  }

  @Test
  void aSessionThatNobodyJoinedHasAReportToo() throws Exception {
    ApiClient.Session session = api.create("questions", List.of(LocalServer.SPAN), "variants", 1);
    assertThat(xlsx(session)).isEqualTo(Map.of("Gradebook", List.of()));
    api.host(session).send("open", "round", 1).room("open");
    assertThat(csv(session)).isEmpty();
    assertThat(api.json(path(session, "report")).at("/questions/0").has("successRate")).isFalse();
    assertThat(api.request("GET", path(session, "results.csv"), null).statusCode()).isEqualTo(401);
  }
}
