package io.kingpost.problems.mistakes;

import io.kingpost.grading.DiagramKey;
import io.kingpost.grading.diagram.Remarks;
import io.kingpost.grading.diagram.Sketch;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Solution;
import java.util.ArrayList;
import java.util.List;

/** The diagrams that a student would draw after solving the structure in each wrong way. */
public final class WrongDiagrams {
  private static final double NOISE = 1e-7;

  private WrongDiagrams() {}

  /** Those that are clearly apart from the key and from each other, also as they are marked. */
  public static List<Mistake> of(
      DiagramKey key, Solution right, Quantity quantity, Misreadings misreadings) {
    double noise = NOISE * key.peak();
    List<Trace> traces = new ArrayList<>(List.of(Trace.of(right, quantity)));
    List<DiagramKey> keys = new ArrayList<>(List.of(key));
    List<Mistake> mistakes = new ArrayList<>();
    for (Misreadings.Misread misread : misreadings.all()) {
      Trace trace = Trace.of(misread.solution(), quantity);
      if (trace.peak() <= noise
          || !traces.stream().allMatch(one -> one.isApartFrom(trace, noise))) {
        continue;
      }
      DiagramKey wrong = key.with(member -> misread.solution().diagram(member, quantity));
      Sketch drawn = key.read(wrong.answer());
      if (wrong.accepts(drawn)
          && keys.stream().noneMatch(one -> one.accepts(drawn) || wrong.accepts(one.sketch()))) {
        traces.add(trace);
        keys.add(wrong);
        mistakes.add(
            misread.rule() == Rule.SIGN_REVERSED
                ? Mistake.reversed(wrong, key.explain(Remarks.REVERSED))
                : Mistake.of(misread.rule(), wrong));
      }
    }
    return mistakes;
  }
}
