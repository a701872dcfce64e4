package io.kingpost.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.testing.ApiClient;
import io.kingpost.testing.Json;
import io.kingpost.testing.LocalServer;
import io.kingpost.testing.SocketClient;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TeamsTest {
  @RegisterExtension static final LocalServer SERVER = new LocalServer();

  private static final List<String> ROUNDS = Collections.nCopies(3, LocalServer.SPAN);

  private final ApiClient api = SERVER.api();
  private ApiClient.Session session;

  @Test
  void aTeamsTotalIsTheMeanOfItsMembersAndEqualMeansShareARank() {
    session = api.create("questions", ROUNDS, "mode", "teams");
    SocketClient ann = join("Ann", "Red");
    SocketClient bo = join("Bo", " RED ");
    join("Cy", "red");
    SocketClient di = join("Di", "Blue");
    SocketClient ed = join("Ed", "Green");
    SocketClient host = api.host(session);
    play(host, 1, ann, di, ed);
    assertThat(teams()).containsExactly("1 Blue 1000.0", "1 Green 1000.0", "3 Red " + 1000.0 / 3);
    assertThat(bo.settled()).noneMatch(message -> message.has("teams") || message.has("total"));

    assertThat(host.send("reveal", "round", 1).next("leaderboard").at("/teams/2/name").asText())
        .isEqualTo("Red");
    assertThat(bo.next("result").at("/team/rank").asInt()).isEqualTo(3);
    host.send("assign", "player", ed.player(), "team", "red").send("ban", "player", bo.player());
    assertThat(ed.next("seat").get("team").asText()).isEqualTo("Red");
    assertThat(bo.next("removed").get("banned").asBoolean()).isTrue();
    assertThat(teams()).containsExactly("1 Blue 1000.0", "2 Red " + 2000.0 / 3);
    assertThat(api.results(session).findValuesAsText("name")).doesNotContain("Bo");
  }

  @Test
  void leaderboardsShowMovementAndStreaks() {
    session = api.create("questions", ROUNDS, "mode", "teams");
    SocketClient ann = join("Ann", "Red");
    SocketClient bo = join("Bo", "Blue");
    SocketClient host = api.host(session);
    List<SocketClient> winners = List.of(ann, bo, bo);
    JsonNode board = null;
    for (int round = 1; round <= 3; round++) {
      play(host, round, winners.get(round - 1));
      board = host.send("reveal", "round", round).next("leaderboard");
    }
    assertThat(board.get("top").findValuesAsText("streak")).containsExactly("2", "0");
    assertThat(board.at("/teams/1"))
        .isEqualTo(
            Json.parse(
                """
                {"name": "Red", "total": 1000.0, "rank": 2, "members": 1, "gained": 0.0,
                 "previousRank": 1}"""));
  }

  @Test
  void dealtTeamsDifferByOneAtMostWhateverPlayersAskFor() {
    session = api.create("questions", ROUNDS, "mode", "teams", "teams", 3);
    IntStream.range(0, 8).forEach(i -> join("P" + i, "Mine"));
    assertThat(results().get("teams").findValuesAsText("members")).containsExactly("3", "3", "2");
    assertThat(api.connect().send("knock", "pin", session.pin()).next("door").has("teams"))
        .isFalse();
  }

  @Test
  void playersWhoNameNoTeamStillHaveRivals() {
    session = api.create("questions", ROUNDS, "mode", "teams");
    IntStream.range(0, 4).forEach(i -> api.join(session, "P" + i));
    JsonNode door = api.connect().send("knock", "pin", session.pin()).next("door");
    assertThat(door.get("teams").findValuesAsText("members")).containsExactly("2", "2");
  }

  @Test
  void aLectureHasNoTeamsAndOnlyItsHostChangesASeat() {
    session = api.create("questions", ROUNDS);
    SocketClient ann = join("Ann", "Red");
    assertThat(results().toString()).doesNotContain("team");
    assertThat(ann.send("ban", "player", ann.player()).refusal()).isEqualTo("forbidden");
  }

  @Test
  void aRemovedPlayersAnswerLeavesTheTally() {
    session = api.create("questions", ROUNDS);
    SocketClient ann = join("Ann", null);
    SocketClient bo = join("Bo", null);
    SocketClient host = api.host(session);
    play(host, 1, ann, bo);
    host.room("closed");
    host.send("remove", "player", ann.player());
    ann.next("removed");
    assertThat(api.host(session).next("tally").get("right").asInt()).isEqualTo(1);
  }

  private void play(SocketClient host, int round, SocketClient... right) {
    host.send("open", "round", round).room("open");
    for (SocketClient player : right) {
      player.answer(round, api.rightParts(session, round, player.player()));
    }
  }

  private SocketClient join(String name, String team) {
    SocketClient player = api.connect();
    String secret = ApiClient.secretOf(name);
    player.send("join", "pin", session.pin(), "name", name, "secret", secret, "team", team);
    player.next("joined");
    return player;
  }

  private JsonNode results() {
    return api.json("api/sessions/" + session.id() + "/results");
  }

  private List<String> teams() {
    List<String> lines = new ArrayList<>();
    for (JsonNode team : results().get("teams")) {
      lines.add(team.get("rank") + " " + team.get("name").asText() + " " + team.get("total"));
    }
    return lines;
  }
}
