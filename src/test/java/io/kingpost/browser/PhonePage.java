package io.kingpost.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Locale;

/** A student's phone. Its actions work in either language. */
record PhonePage(Page page) {
  /** Gives a name, and waits for a seat. */
  PhonePage join(String name) {
    submitForm("name", name);
    assertThat(page.locator(".name-tag, .question, .verdict")).isVisible();
    return this;
  }

  /** Fills one field of the join form, and sends the form. */
  void submitForm(String name, String value) {
    formField(name).fill(value);
    formField(name).press("Enter");
  }

  Locator formField(String name) {
    return page.locator(".join [name=" + name + "]");
  }

  PhonePage awaitRound(int round) {
    assertThat(page.locator(".question[data-round='" + round + "']")).isVisible();
    return this;
  }

  Locator part(JsonNode part) {
    return page.locator("[data-part='" + part.get("id").asText() + "']");
  }

  Locator input(JsonNode part) {
    return part(part).locator("input");
  }

  /** Enters the key of every part, as a student would: to four figures, and with the sign key. */
  PhonePage enterRight(JsonNode problem) {
    problem.get("parts").forEach(part -> enter(part, part.get("answer")));
    return this;
  }

  /** Enters something in every part that earns nothing. */
  PhonePage enterWrong(JsonNode problem) {
    for (JsonNode part : problem.get("parts")) {
      if (part.has("choices")) {
        part(part)
            .locator("input:not([value='" + part.get("answer").asText() + "'])")
            .first()
            .check();
      } else {
        input(part).fill("987654");
      }
    }
    return this;
  }

  private void enter(JsonNode part, JsonNode answer) {
    switch (part.get("kind").asText()) {
      case "choice" -> part(part).locator("input[value='" + answer.asText() + "']").check();
      case "number" -> {
        input(part).fill(String.format(Locale.ROOT, "%.4g", Math.abs(answer.asDouble())));
        if (answer.asDouble() < 0) {
          part(part).locator(".sign-key").tap();
        }
      }
      default -> throw new AssertionError("No way to enter " + part);
    }
  }

  PhonePage send() {
    page.locator(".send-bar button").tap();
    return this;
  }

  PhonePage awaitSaved() {
    assertThat(page.locator(".send-bar.good")).isVisible();
    return this;
  }

  /** Where the answer is: not sent, sending or saved. */
  Locator status() {
    return page.locator(".send-bar [role=status]");
  }

  Locator figure() {
    return page.locator(".plate > .figure");
  }

  Locator complaint() {
    return page.locator(".complaint");
  }

  Locator verdict() {
    return page.locator(".verdict h1");
  }

  Locator total() {
    return page.locator(".score-total");
  }

  Locator heading() {
    return page.locator("main h1");
  }

  void switchLanguage() {
    page.locator(".switches [lang]").tap();
  }

  void setOffline(boolean offline) {
    page.context().setOffline(offline);
  }
}
