package io.kingpost.problems.stability;

import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Stability.Kind;
import io.kingpost.mechanics.composition.Inference;
import java.util.List;
import java.util.Random;

/** The kinds of assembly that can be generated. */
enum Layout {
  TWO_BODY,
  THREE_BODY,
  TWO_BAR,
  TRUSS,
  BEAM,
  FRAME;

  /** An assembly of any class, which need not make a good question. */
  Model sketch(Random random) {
    Grid grid =
        switch (this) {
          case TWO_BODY -> Linkages.twoBodies(random);
          case THREE_BODY -> Linkages.threeBodies(random);
          case TWO_BAR -> Trusses.grown(random);
          case TRUSS -> Trusses.panelled(random);
          case BEAM -> Frames.beam(random);
          case FRAME -> Frames.frame(random);
        };
    return grid.model();
  }

  /** Whether its sketches are often enough of this class. */
  boolean gives(Kind kind) {
    return switch (this) {
      case TWO_BODY, TWO_BAR, TRUSS -> true;
      case THREE_BODY -> kind == Kind.DETERMINATE || kind == Kind.INSTANTANEOUS;
      case BEAM, FRAME -> kind != Kind.INSTANTANEOUS;
    };
  }

  /** Whether an argument turns on the rule that this layout is named after. */
  boolean suits(List<Inference> steps) {
    return switch (this) {
      case TWO_BODY -> steps.size() == 1;
      case THREE_BODY ->
          steps.stream()
              .anyMatch(
                  step ->
                      step instanceof Inference.ThreeBodies || step instanceof Inference.Collinear);
      case TWO_BAR ->
          steps.get(0) instanceof Inference.Stripped stripped && stripped.nodes().size() > 1;
      case TRUSS, BEAM, FRAME -> true;
    };
  }
}
