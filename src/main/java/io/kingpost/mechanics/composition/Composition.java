package io.kingpost.mechanics.composition;

import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Stability;
import io.kingpost.mechanics.Support;
import java.util.List;
import java.util.Optional;

/** A whole argument for an assembly's class, by the two-bar, two-body and three-body rules. */
public record Composition(List<Inference> steps) {

  /** The argument, if the rules reach an end. They do not cover guided supports and springs. */
  public static Optional<Composition> of(Model model) {
    boolean covered =
        model.supports().values().stream()
            .allMatch(
                support ->
                    support.type() != Support.Type.GUIDED
                        && support.type() != Support.Type.SPRING
                        && support.kx() + support.ky() + support.kr() == 0);
    return covered ? new Rules(model).argue().map(Composition::new) : Optional.empty();
  }

  /** The redundant constraints that were found inside rigid parts. */
  public int spare() {
    return steps.stream().mapToInt(Inference::spare).sum();
  }

  /**
   * The class by the rules. They are sure of whether it is stable. Rare proportions, such as those
   * of a chain of bars that is pulled straight, can belie them on how far an unstable one moves.
   */
  public Stability.Kind kind() {
    Inference last = steps.get(steps.size() - 1);
    if (last instanceof Inference.Concurrent concurrent) {
      return concurrent.kind();
    }
    if (last instanceof Inference.Collinear) {
      return Stability.Kind.INSTANTANEOUS;
    }
    if (last instanceof Inference.TooFew) {
      return Stability.Kind.MECHANISM;
    }
    return spare() == 0 ? Stability.Kind.DETERMINATE : Stability.Kind.INDETERMINATE;
  }
}
