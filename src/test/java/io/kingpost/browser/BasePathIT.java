package io.kingpost.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.testing.ApiClient;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every link that the pages make stays under the base path, and {@link Hall} checks each request.
 */
class BasePathIT {
  @Test
  void aLatecomerAnswersAndMovesToAnotherPhone(@TempDir Path folder) {
    try (Hall hall = new Hall(folder, "--base-path", "/course/quiz")) {
      ConsolePage console = hall.console();
      ApiClient.Session session = console.startQuiz();
      StagePage stage = console.openStage();
      assertThat(stage.joinUrl()).endsWith("/course/quiz/?pin=" + session.pin());
      console.advance("Open question 1");
      assertThat(stage.timer()).isVisible();

      PhonePage old = hall.phone(stage.joinUrl()).join("Ada").awaitRound(1);
      JsonNode problem = hall.problem(session, 1, "Ada");
      old.enterRight(problem).input(problem.at("/parts/0")).fill("twelve-ish");
      assertThat(old.send().complaint()).isVisible();
      old.enterRight(problem).send().awaitSaved();

      PhonePage spare = hall.phone(console.offerMove("Ada")).awaitSaved();
      assertThat(old.heading()).hasText("Your seat has moved");
      console.click("End quiz");
      console.click("End now");
      assertThat(spare.total()).hasText("1,000");
      assertThat(stage.podium(1)).hasText("Ada");
      assertThat(hall.totals(session)).isEqualTo(Map.of("Ada", 1000));

      assertThat(hall.console().page().locator(".complaint")).containsText("has been used");
    }
  }
}
