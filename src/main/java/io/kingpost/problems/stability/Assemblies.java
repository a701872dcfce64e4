package io.kingpost.problems.stability;

import io.kingpost.input.BadInput;
import io.kingpost.input.Node;
import io.kingpost.mechanics.Stability.Kind;
import io.kingpost.problems.Family;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The family {@code assembly}: an unloaded system, to be counted and classified. */
public final class Assemblies implements Family {
  private static final int MOST_SKETCHES = 20_000;

  private final List<Layout> layouts;
  private final List<Kind> classes;
  private final List<Question> questions;

  /** Reads {@code layouts}, {@code classes} and {@code parts}. */
  public Assemblies(Node options) {
    options.allowOnly("name", "layouts", "classes", "parts");
    layouts = words(options, "layouts", "layout", Layout.class, List.of(Layout.values()));
    classes =
        words(options, "classes", "class", Kind.class, List.of(Kind.values())).stream()
            .filter(kind -> layouts.stream().anyMatch(layout -> layout.gives(kind)))
            .toList();
    questions = words(options, "parts", "part", Question.class, List.of(Question.CLASS));
    if (classes.isEmpty()) {
      throw options.error("none of these layouts gives any of these classes");
    }
    if (questions.contains(Question.REDUNDANTS)
        && (classes.contains(Kind.INSTANTANEOUS) || classes.contains(Kind.MECHANISM))) {
      throw options.error(
          "'redundants' needs classes: [determinate, indeterminate], or one of them");
    }
  }

  private static <E extends Enum<E>> List<E> words(
      Node options, String field, String noun, Class<E> type, List<E> otherwise) {
    List<E> words =
        options
            .find(field)
            .map(list -> list.oneOrMany().stream().map(one -> one.word(noun, type)).toList())
            .orElse(otherwise);
    if (words.isEmpty()) {
      throw options.get(field).error("the list is empty");
    }
    return words.stream().distinct().toList();
  }

  /** The class is drawn first, so that a guess at the commonest earns no more than any other. */
  @Override
  public Form pick(Random random) {
    Kind kind = classes.get(random.nextInt(classes.size()));
    List<Layout> able = layouts.stream().filter(layout -> layout.gives(kind)).toList();
    Layout layout = able.get(random.nextInt(able.size()));
    return Stream.generate(() -> Assembly.of(layout, layout.sketch(random), kind))
        .limit(MOST_SKETCHES)
        .flatMap(assembly -> assembly.stream())
        .map(assembly -> new AssemblyForm(assembly, questions))
        .filter(AssemblyForm::isLegible)
        .findFirst()
        .orElseThrow(() -> new BadInput("no " + kind.label() + " assembly was found"));
  }
}
