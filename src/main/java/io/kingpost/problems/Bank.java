package io.kingpost.problems;

import io.kingpost.figures.Notation;
import io.kingpost.figures.Size;
import io.kingpost.input.BadInput;
import io.kingpost.input.Documents;
import io.kingpost.input.Node;
import io.kingpost.input.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Templates and ready quizzes, by id. A bank is immutable. */
public final class Bank {
  static final Bank EMPTY = new Bank(Map.of(), Map.of());

  private final Map<String, Template> templates;
  private final Map<String, Quiz> quizzes;

  private Bank(Map<String, Template> templates, Map<String, Quiz> quizzes) {
    this.templates = new TreeMap<>(templates);
    this.quizzes = new TreeMap<>(quizzes);
  }

  /** Holds the built-in bank, which is read when it is first wanted. */
  private static final class BuiltIn {
    static final Bank BANK = EMPTY.withAll(BankFile.builtIn(), template -> {});
  }

  /** The questions that come with Kingpost. */
  public static Bank builtIn() {
    return BuiltIn.BANK;
  }

  /**
   * This bank and a folder's questions, which replace any with the same ids. One problem of each
   * new shape is made, so that a template that cannot work is found now and not in class.
   *
   * @throws BadInput with a line for every bad file
   */
  public Bank with(Path folder) {
    return withAll(BankFile.in(folder), Bank::tryOut);
  }

  private static void tryOut(Template template) {
    for (Shape shape : template.shapes()) {
      shape.problem(template.id(), Seeds.of(0), shape.draw(0), Notation.DEFAULT, Size.PHONE);
    }
  }

  private Bank withAll(List<BankFile> files, Consumer<Template> trial) {
    List<String> faults = new ArrayList<>();
    Bank bank = with(files, trial, faults);
    if (!faults.isEmpty()) {
      throw new BadInput(String.join("\n", faults));
    }
    return bank;
  }

  /** Adds the good files, giving each template a trial, and notes a fault for each bad file. */
  Bank with(List<BankFile> files, Consumer<Template> trial, List<String> faults) {
    Bank bank = new Bank(templates, quizzes);
    Map<String, String> names = new HashMap<>();
    for (BankFile file : files.stream().sorted(Comparator.comparing(BankFile::isQuiz)).toList()) {
      try {
        String twin = names.putIfAbsent(file.id(), file.name());
        if (twin != null) {
          throw new BadInput(file.name() + ": " + twin + " has the same id, " + file.id());
        }
        if (file.isQuiz()) {
          Node root = Documents.parse(file.name(), file.text().get());
          bank.quizzes.put(file.quizId(), Quiz.read(file.quizId(), root, bank::suggestedSeconds));
        } else {
          Template template = new Template(file.id(), file.name(), file.text().get());
          bank.templates.put(file.id(), template);
          trial.accept(template);
        }
      } catch (BadInput bad) {
        faults.add(String.valueOf(bad.getMessage()));
      }
    }
    return bank;
  }

  private int suggestedSeconds(Node id) {
    return template(id.text())
        .orElseThrow(() -> id.error(Words.unknown("template", id.text(), templates.keySet())))
        .seconds();
  }

  /** In the order of their ids. */
  public List<Template> templates() {
    return List.copyOf(templates.values());
  }

  public Optional<Template> template(String id) {
    return Optional.ofNullable(templates.get(id));
  }

  /** In the order of their ids. */
  public List<Quiz> quizzes() {
    return List.copyOf(quizzes.values());
  }

  public Optional<Quiz> quiz(String id) {
    return Optional.ofNullable(quizzes.get(id));
  }
}
