package io.kingpost.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.testing.ApiClient;
import io.kingpost.testing.Await;
import io.kingpost.testing.Json;
import io.kingpost.testing.LocalServer;
import io.kingpost.testing.PostgresServer;
import io.kingpost.testing.ServerProcess;
import io.kingpost.testing.SocketClient;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * Three processes and a PostgreSQL, with real faults. In each test a class is part of the way
 * through a round when the fault comes, and must end with every answer counted once.
 */
class ClusterIT {
  @RegisterExtension static final PostgresServer POSTGRES = new PostgresServer();
  @TempDir static Path folder;

  private static final int STUDENTS = 12;
  private static RealCluster cluster;

  private ApiClient.Session session;
  private List<Student> students;
  private List<ObjectNode> answers;

  @BeforeAll
  static void startTheNodes() {
    cluster = new RealCluster(folder, POSTGRES.newDatabase());
  }

  @AfterAll
  static void stopTheNodes() {
    cluster.close();
  }

  @BeforeEach
  void letHalfTheClassAnswer() {
    cluster.awaitWhole();
    session =
        node(0)
            .api()
            .create("questions", List.of(LocalServer.SPAN, LocalServer.SPAN), "seconds", 600);
    students =
        IntStream.range(0, STUDENTS).mapToObj(i -> new Student("P" + i, session, node(i))).toList();
    node(1).api().host(session).send("open", "round", 1).room("open");
    students.forEach(student -> student.socket.next("question"));
    answers =
        students.stream()
            .map(student -> node(2).api().rightParts(session, 1, student.socket.player()))
            .toList();
    IntStream.range(0, STUDENTS / 2).forEach(this::answer);
  }

  @Test
  void anyNodeServesTheSameRoomAndTheSameSignIn() {
    finishOn(cluster.nodes);
    String code = node(0).signInLink().replaceFirst(".*=", "");
    String cookie =
        node(1)
            .api()
            .request("POST", "api/sign-in", Json.object("code", code).toString())
            .headers()
            .firstValue("Set-Cookie")
            .orElseThrow();
    assertThat(
            node(2)
                .api()
                .request("GET", "api/sessions", null, "Cookie", cookie.replaceFirst(";.*", ""))
                .body())
        .contains(session.id());
    assertThat(node(0).output())
        .doesNotContain("not-for-the-log", ServerProcess.TOKEN, ApiClient.secretOf("P0"));
  }

  @Test
  void theOwnerIsKilled() {
    ServerProcess owner = cluster.ownerOf(session);
    IntStream.range(STUDENTS / 2, STUDENTS - 3)
        .forEach(i -> students.get(i).send(1, answers.get(i)));
    owner.kill();
    timeTheNextAnswer("kill -9", cluster.without(owner));
    finishOn(cluster.without(owner));
    owner.restart();
    assertTheSameResultsOn(cluster.nodes);
  }

  @Test
  void theOwnerIsFrozen() throws IOException {
    ServerProcess owner = cluster.ownerOf(session);
    Student stranded = new Student("P11", session, owner);
    stranded.socket.next("question");
    RealCluster.signal(owner, "STOP");
    try {
      stranded.socket.send("answer", "id", "stale", "round", 1, "parts", Json.object());
      timeTheNextAnswer("SIGSTOP", cluster.without(owner));
      finishOn(cluster.without(owner));
      Await.until(
          "the others to give it up",
          () -> cluster.without(owner).stream().noneMatch(cluster::seesAll));
    } finally {
      RealCluster.signal(owner, "CONT");
    }
    long wokeAt = System.nanoTime();
    assertTheSameResultsOn(List.of(owner));
    Await.until(
        "its client to hear the result",
        () -> stranded.socket.types().containsAll(List.of("result", "error")));
    assertThat(stranded.socket.types()).doesNotContain("ack");
    cluster.awaitWhole();
    report("waking, until it had rejoined", wokeAt);
    assertTheSameResultsOn(cluster.nodes);
  }

  @Test
  void theNodesRestartOneByOneAndThenAllAtOnce() {
    for (int i = 0; i < 3; i++) {
      node(i).stop();
      assertThat(node(i).output()).doesNotContain("ERROR", "\tat ");
      students.get(STUDENTS / 2 + i).connect(node(i + 1));
      answer(STUDENTS / 2 + i);
      node(i).restart();
    }
    cluster.nodes.forEach(ServerProcess::kill);
    cluster.nodes.forEach(ServerProcess::relaunch);
    cluster.awaitWhole();
    assertThat(node(0).api().results(session).findValues("credit")).hasSize(STUDENTS / 2 + 3);
    finishOn(cluster.nodes);
  }

  @Test
  void theDatabaseGoesAway() throws IOException {
    SocketClient host = node(0).api().host(session);
    POSTGRES.stop();
    try {
      assertNothingIsAcknowledged(host);
    } finally {
      POSTGRES.start();
    }
    finishOn(cluster.nodes);
    Await.until("the console to be told that all is well", () -> !host.next("room").has("trouble"));
  }

  @Test
  void theDatabasesDiskFills() {
    SocketClient host = node(0).api().host(session);
    PostgresServer.query(
        cluster.database,
        """
        CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
        CREATE TRIGGER full_disk BEFORE INSERT ON commits EXECUTE FUNCTION full_disk()""");
    try {
      assertNothingIsAcknowledged(host);
    } finally {
      PostgresServer.query(cluster.database, "DROP FUNCTION full_disk CASCADE");
    }
    finishOn(cluster.nodes);
  }

  private void assertNothingIsAcknowledged(SocketClient host) {
    List<Student> last = students.subList(STUDENTS - 3, STUDENTS);
    last.forEach(student -> student.send(1, answers.get(students.indexOf(student))));
    assertThat(last)
        .map(student -> student.socket.next("ack", "error").path("code").asText())
        .containsOnly("retry");
    Await.until("the console to be told", () -> host.next("room").has("trouble"));
  }

  private void timeTheNextAnswer(String fault, List<ServerProcess> nodes) {
    long start = System.nanoTime();
    students.get(STUDENTS - 1).connect(nodes.get(0));
    answer(STUDENTS - 1);
    report(fault + ", until an answer was acknowledged", start);
  }

  /** Everyone resumes their seat and sends their answer, whether or not it has been sent before. */
  private void finishOn(List<ServerProcess> nodes) {
    for (int i = 0; i < STUDENTS; i++) {
      students.get(i).connect(nodes.get(i % nodes.size()));
      answer(i);
    }
    Student.insist(nodes.get(0).api().host(session), "leaderboard", "reveal", "round", 1);
    assertThat(students)
        .map(student -> student.socket.next("result").get("total").asInt())
        .containsOnly(1000);
    assertTheSameResultsOn(nodes);
  }

  private void assertTheSameResultsOn(List<ServerProcess> nodes) {
    for (ServerProcess node : nodes) {
      assertThat(node.api().results(session).findValuesAsText("points"))
          .hasSize(STUDENTS)
          .containsOnly("1000");
      assertThat(
              node.api()
                  .json("api/sessions/" + session.id() + "/leaderboard")
                  .findValuesAsText("total"))
          .hasSize(10)
          .containsOnly("1000");
    }
  }

  private void answer(int student) {
    students.get(student).answer(1, answers.get(student));
  }

  private static ServerProcess node(int index) {
    return cluster.nodes.get(index % 3);
  }

  private static void report(String what, long startNanos) {
    System.out.printf("From %s: %.1f s%n", what, (System.nanoTime() - startNanos) / 1e9);
  }
}
