package io.kingpost.server.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.game.Event;
import io.kingpost.game.Games;
import io.kingpost.game.Scoring;
import io.kingpost.store.Commit;
import io.kingpost.store.Database;
import io.kingpost.store.SessionIndex;
import io.kingpost.store.SessionLog;
import io.kingpost.store.SqlSessionLog;
import io.kingpost.store.Tokens;
import io.kingpost.testing.ApiClient;
import io.kingpost.testing.LocalServer;
import io.kingpost.testing.SocketClient;
import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class MetricsTest {
  @RegisterExtension static final LocalServer SERVER = new LocalServer();

  private final ApiClient api = SERVER.api();

  @Test
  void onlyAnInstructorMayRead() {
    assertThat(api.request("GET", "metrics", null).statusCode()).isEqualTo(401);
    assertThat(api.get("metrics").body())
        .contains("jvm_memory_used_bytes", "jvm_gc_", "kingpost_event_loop_lag_seconds_bucket");
  }

  @Test
  void aRoundIsCounted() {
    ApiClient.Session session = api.create("questions", List.of(LocalServer.SPAN));
    try (SocketClient ann = api.join(session, "Ann");
        SocketClient host = api.host(session)) {
      host.send("open", "round", 1);
      ann.next("question");
      JsonNode parts = api.rightParts(session, 1, ann.player());
      ann.answer(1, parts);
      ann.answer(1, parts);
      ann.send("answer", "id", "another", "round", 1, "parts", parts).refusal();
      assertThat(api.get("metrics").body().lines())
          .contains(
              "kingpost_sockets 2.0",
              "kingpost_rooms 1.0",
              "kingpost_sessions_owned 1.0",
              "kingpost_cluster_members 1.0",
              "kingpost_answers_saved_total 1.0",
              "kingpost_slow_sockets_dropped_total 0.0",
              "kingpost_refusals_total{code=\"already-answered\"} 1.0",
              "kingpost_refusals_total{code=\"retry\"} 0.0");
    }
  }

  @Test
  void savedFencedAndFailedWritesAreToldApart(@TempDir Path folder) {
    Vertx vertx = Vertx.vertx();
    try (Metrics metrics = new Metrics()) {
      SessionLog log;
      String id;
      Commit commit = new Commit(2, List.of(new Event.Ended()));
      try (Database database = Database.open(Database.urlOf(folder.resolve("db")), Runnable::run)) {
        id =
            new SessionIndex(database)
                .create(Tokens.ADMIN, Games.plan(Scoring.ACCURACY, 1), 0)
                .await()
                .id();
        log = metrics.metered(new SqlSessionLog(database));
        log.append(id, 0, commit, 1).await();
        log.append(id, 7, commit, 1).await();
        log.renew(id, 7, 1).await();
      }
      log.append(id, 0, commit, 1).otherwise(false).await();
      assertThat(metrics.scrape(vertx).await().lines())
          .contains(
              "kingpost_commit_seconds_count 1",
              "kingpost_writes_fenced_total 2.0",
              "kingpost_writes_failed_total 1.0");
    } finally {
      vertx.close().await();
    }
  }
}
