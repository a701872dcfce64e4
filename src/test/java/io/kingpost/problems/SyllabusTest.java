package io.kingpost.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.kingpost.figures.Notation;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bank covers the mechanics course. {@link BuiltInBankTest} holds the variety of its keys. */
class SyllabusTest {
  @ParameterizedTest
  @CsvSource({
    "statics, 5",
    "stability, 5",
    "beams, 8",
    "inclined-beams, 3",
    "trusses, 6",
    "frames, 5",
    "arches, 4",
    "composite, 2",
    "displacement, 6",
    "force-method, 5",
    "slope-deflection, 4",
    "moment-distribution, 4",
    "influence, 5",
    "dynamics, 4"
  })
  void aTopicHasEnoughTemplatesWithFiguresAndSolutionsAndAQuiz(String topic, int least) {
    Bank bank = Bank.builtIn();
    List<Template> templates =
        bank.templates().stream().filter(template -> template.topic().equals(topic)).toList();
    assertTrue(templates.size() >= least, templates.size() + " templates");
    for (Template template : templates) {
      Problem problem = template.problem(1, Notation.DEFAULT);
      assertNotNull(problem.figure(), template.id());
      assertFalse(problem.solution().isEmpty(), template.id());
    }
    for (Quiz.Question question : bank.quiz(topic).orElseThrow().questions()) {
      Template template = bank.template(question.template()).orElseThrow();
      assertEquals(topic, template.topic());
      assertEquals(template.seconds(), question.seconds(), template.id());
    }
  }
}
