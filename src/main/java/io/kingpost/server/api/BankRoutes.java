package io.kingpost.server.api;

import io.kingpost.problems.Bank;
import io.kingpost.problems.Quiz;
import io.kingpost.problems.Template;
import io.kingpost.server.library.Library;
import io.kingpost.server.library.Shelf;
import io.kingpost.text.Lang;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;

/** Lists what there is for an instructor to ask. */
final class BankRoutes {
  record QuestionLine(String template, String title, int seconds) {}

  record QuizLine(
      String id, String title, String description, List<QuestionLine> questions, boolean own) {}

  record TemplateLine(String id, String topic, String title, int seconds, boolean own) {}

  record Quizzes(List<QuizLine> quizzes, List<String> faults) {}

  record Templates(List<TemplateLine> templates, List<String> faults) {}

  private final Library library;

  BankRoutes(Library library) {
    this.library = library;
  }

  Future<Quizzes> quizzes(Call call) {
    Lang lang = call.lang(Lang.EN);
    return library
        .shelfOf(call.account())
        .map(
            shelf ->
                new Quizzes(
                    shelf.bank().quizzes().stream().map(it -> line(it, shelf, lang)).toList(),
                    shelf.faults()));
  }

  Future<Templates> templates(Call call) {
    Lang lang = call.lang(Lang.EN);
    return library
        .shelfOf(call.account())
        .map(
            shelf ->
                new Templates(
                    shelf.bank().templates().stream().map(it -> line(it, shelf, lang)).toList(),
                    shelf.faults()));
  }

  private static TemplateLine line(Template template, Shelf shelf, Lang lang) {
    return new TemplateLine(
        template.id(),
        template.topic(),
        template.title().in(lang),
        template.seconds(),
        shelf.owns(template.id()));
  }

  private static QuizLine line(Quiz quiz, Shelf shelf, Lang lang) {
    List<QuestionLine> questions = new ArrayList<>();
    for (Quiz.Question question : quiz.questions()) {
      String title =
          shelf
              .bank()
              .template(question.template())
              .map(it -> it.title().in(lang))
              .orElse(question.template());
      questions.add(new QuestionLine(question.template(), title, question.seconds()));
    }
    return new QuizLine(
        quiz.id(),
        quiz.title().in(lang),
        quiz.description().in(lang),
        questions,
        shelf.owns(Bank.QUIZZES + quiz.id()));
  }
}
