package io.kingpost.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.game.Codec;
import io.kingpost.grading.Mark;
import io.kingpost.testing.Json;
import io.kingpost.text.Lang;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code members}, {@code multi} and {@code text} kinds, and weighted choices. */
class PickedPartsTest {
  private static final String TRUSS =
      """
      title: Truss
      structure:
        nodes: {A: [0, 0], C: [4, 0], B: [8, 0], D: [4, 3]}
        members: {AC: bar, CB: bar, AD: bar, DB: bar, CD: bar}
        supports: {A: pin, B: roller}
        loads: [{type: force, node: D, fy: -12}]
      """;

  private static Problem asking(String ask) {
    Problem made = Templates.problem(TRUSS + "ask: " + ask);
    return Codec.read(Codec.write(made), Problem.class);
  }

  /** Marks an answer that names options by their words. */
  private static Mark mark(String ask, String json) {
    Part part = asking(ask).parts().get(0);
    String given = json;
    for (Part.Choice choice : part.choices()) {
      given = given.replace('"' + choice.text().en() + '"', '"' + choice.id() + '"');
    }
    return part.key().mark(Json.parse(given));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {tap: zero} | ["CD"] | 1
          {tap: zero} | ["CD", "AC"] | 0
          {tap: compression} | ["DB", "AD"] | 1
          {tap: compression} | ["AD", "AD"] | 0.5
          {tap: tension} | ["AC", "CB", "CD"] | 0.5
          {tap: tension} | ["AC", "CB", "CD", "AD", "DB"] | 0
          {tap: tension, among: [AC, AD]} | ["AC"] | 1
          {right: [P, Q, R], wrong: X} | ["R", "P", "Q"] | 1
          {right: [P, Q, R], wrong: X} | ["P", "Q", "R", "X"] | 0
          {right: [P, Q]} | ["Q"] | 0.5
          {right: [{text: P, credit: 0.7}, {text: Q, credit: 0.3}], wrong: {text: X, credit: -0.2}} | ["P", "X"] | 0.5
          {right: [{text: P, credit: 0.33}, {text: Q, credit: 0.33}, {text: R, credit: 0.33}]} | ["P", "Q", "R"] | 1
          {right: P, wrong: [X, {text: Y, credit: 0.25}]} | "Y" | 0.25
          {right: P, wrong: [X, {text: Y, credit: 0.25}]} | "X" | 0
          {accept: [no one, nobody]} | " NO\u00a0 One. " | 1
          {accept: zero-force bar} | "Ｚｅｒｏ force\u200b bar" | 1
          {accept: {en: tie, zh: 拉杆}} | "拉 杆。" | 1
          {accept: [four, 4]} | 4 | 1
          {accept: "-4"} | "4" | 0
          {accept: 10³} | "103" | 0
          {accept: MPa, match-case: true} | "mPa" | 0
          {accept: [frog, {text: toad, credit: 0.8}, {text: "*", credit: 0}]} | "Toad" | 0.8
          {accept: ab*ba} | "aba" | 0
          {accept: "*hinge*arch"} | "three-hinged arch" | 1
          {accept: 2\\*3} | "2x3" | 0
          """)
  void anAnswerEarnsItsCredit(String ask, String given, double credit) {
    assertThat(mark(ask, given)).isEqualTo(new Mark.Graded(credit));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{tap: zero}", "{right: [P], wrong: X}", "{accept: tie}"})
  void nothingIsABlankAndNonsenseIsUnreadable(String ask) {
    assertThat(List.of(mark(ask, "null"), mark(ask, "\"\""))).containsOnly(new Mark.Blank());
    String flood = "[" + "\"CD\", \"P\", ".repeat(50) + "\"P\"]";
    for (String given :
        List.of("[\"ZZ\"]", "[1]", "{}", "true", flood, "\"%300s\"".formatted("x"))) {
      assertThat(mark(ask, given)).as(given).isInstanceOf(Mark.Unreadable.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {tap: tensile} | unknown kind of force
          {tap: zero, among: [AC, AD]} | there is no bar with no force
          {tap: zero, among: [AC, XY]} | XY
          {tap: zero, among: [CD]} | at least two bars
          {right: [{text: P, credit: 0.3}, Q], wrong: X} | adds up to 0.8
          {right: [P], wrong: {text: X, credit: 0.5}} | from -1 to 0
          {right: P, wrong: {text: X, credit: 50}} | from 0 to 1
          {right: P, wrong: {why: Because}} | "text" is missing
          {accept: "*"} | must earn full credit
          {accept: [{text: "t*", credit: 0.5}, tie]} | an earlier one fits it too
          """)
  void aBadPartIsRefusedAtItsLine(String ask, String cause) {
    assertThatThrownBy(() -> asking(ask)).hasMessageContainingAll("test/one:7", cause);
  }

  @Test
  void aQuestionHoldsNoKeyAndItsAnswerIsInTheReadersLanguage() {
    Problem problem =
        asking(
            "[{tap: zero}, {accept: {en: strut, zh: 撑杆}}, {right: P, wrong: {text: X, why: Bent}}]");
    JsonNode question = ProblemJson.question(problem, Lang.EN);
    assertThat(question.at("/parts/0/members")).hasSize(5);
    assertThat(question.get("parts").toString()).doesNotContain("strut", "Bent", "answer", "right");
    assertThat(ProblemJson.withAnswers(problem, Lang.ZH).at("/parts/1/answer").asText())
        .isEqualTo("撑杆");
    assertThat(problem.solution())
        .extracting(step -> step.text().en())
        .anyMatch(step -> step.startsWith("Joint C") && step.contains("CD"))
        .contains("“X” is wrong. Bent");
  }
}
