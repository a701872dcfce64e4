package io.kingpost.server.api;

import io.kingpost.problems.Bank;
import io.kingpost.problems.Quiz;
import io.kingpost.text.Lang;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lists what there is to ask. */
final class BankRoutes {
  record QuestionLine(String template, String title, int seconds) {}

  record QuizLine(String id, String title, String description, List<QuestionLine> questions) {}

  record TemplateLine(String id, String topic, String title, int seconds) {}

  private final Bank bank;

  BankRoutes(Bank bank) {
    this.bank = bank;
  }

  Future<Map<String, List<QuizLine>>> quizzes(Call call) {
    Lang lang = call.lang(Lang.EN);
    return Future.succeededFuture(
        Map.of("quizzes", bank.quizzes().stream().map(quiz -> line(quiz, lang)).toList()));
  }

  Future<Map<String, List<TemplateLine>>> templates(Call call) {
    Lang lang = call.lang(Lang.EN);
    return Future.succeededFuture(
        Map.of(
            "templates",
            bank.templates().stream()
                .map(it -> new TemplateLine(it.id(), it.topic(), it.title().in(lang), it.seconds()))
                .toList()));
  }

  private QuizLine line(Quiz quiz, Lang lang) {
    List<QuestionLine> questions = new ArrayList<>();
    for (Quiz.Question question : quiz.questions()) {
      String title =
          bank.template(question.template())
              .map(it -> it.title().in(lang))
              .orElse(question.template());
      questions.add(new QuestionLine(question.template(), title, question.seconds()));
    }
    return new QuizLine(quiz.id(), quiz.title().in(lang), quiz.description().in(lang), questions);
  }
}
