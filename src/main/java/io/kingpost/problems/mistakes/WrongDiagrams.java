package io.kingpost.problems.mistakes;

import io.kingpost.grading.DiagramKey;
import io.kingpost.mechanics.Quantity;
import java.util.ArrayList;
import java.util.List;

/** The diagrams of a misread structure, where they can be told from the key and from each other. */
public final class WrongDiagrams {
  private WrongDiagrams() {}

  /** In the order of the rules. */
  public static List<Mistake> of(DiagramKey key, Quantity quantity, Misreadings misreadings) {
    List<DiagramKey> taken = new ArrayList<>(List.of(key));
    List<Mistake> mistakes = new ArrayList<>();
    DiagramKey reversed = key.negated();
    if (claim(reversed, taken)) {
      mistakes.add(Mistake.of(Rule.SIGN_REVERSED, reversed));
    }
    for (Misreadings.Misread misread : misreadings.all()) {
      DiagramKey wrong = key.with(member -> misread.solution().diagram(member, quantity));
      if (claim(wrong, taken)) {
        mistakes.add(Mistake.of(misread.rule(), wrong));
      }
    }
    return List.copyOf(mistakes);
  }

  /** A bare axis shows no particular mistake. */
  private static boolean claim(DiagramKey wrong, List<DiagramKey> taken) {
    return wrong.sketch().peak() > 0
        && taken.stream()
            .noneMatch(one -> one.accepts(wrong.sketch()) || wrong.accepts(one.sketch()))
        && taken.add(wrong);
  }
}
