package io.kingpost.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.testing.ApiClient;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestartIT {
  @Test
  void everyScreenCarriesOnByItselfAfterAKillInMidRound(@TempDir Path folder) {
    try (Hall hall = new Hall(folder)) {
      ConsolePage console = hall.console();
      ApiClient.Session session = console.startQuiz();
      StagePage stage = console.openStage();
      PhonePage early = hall.phone(stage.joinUrl()).join("Early");
      PhonePage late = hall.phone(stage.joinUrl()).join("Late");
      console.advance("Open question 1");
      early.awaitRound(1).enterRight(hall.problem(session, 1, "Early")).send().awaitSaved();
      JsonNode problem = hall.problem(session, 1, "Late");

      hall.server.kill();
      assertThat(console.banner()).containsText("No connection");
      assertThat(stage.banner()).containsText("No connection");
      late.enterRight(problem).send();
      assertThat(late.status()).containsText("Not saved yet");
      hall.server.restart();

      late.awaitSaved();
      assertThat(console.answered()).hasText("2 of 2 answered");
      console.advance("Reveal the answer");
      assertThat(early.verdict()).hasText("Correct");
      assertThat(late.verdict()).hasText("Correct");
      assertThat(stage.allRight()).hasText("2");
      assertThat(stage.banner()).isHidden();
      assertThat(hall.totals(session)).isEqualTo(Map.of("Early", 1000, "Late", 1000));
    }
  }
}
