package io.kingpost.problems.stability;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Stability;
import io.kingpost.mechanics.composition.Composition;
import io.kingpost.mechanics.composition.Inference;
import io.kingpost.mechanics.composition.Joint;
import java.util.List;
import java.util.Optional;

/** A system whose class the solver and the hand rules have each found, and agree on. */
record Assembly(Model model, Stability stability, Composition argument) {
  private static final int MOST_STEPS = 6;
  private static final int MOST_REDUNDANTS = 9;
  private static final int MOST_FREEDOMS = 2;

  /** How far from a node, in grid squares, a student can be asked to find a virtual hinge. */
  private static final double REACH = 3;

  /** The sketch, if it is of the wanted class and can fairly be argued by hand. */
  static Optional<Assembly> of(Layout layout, Model model, Stability.Kind wanted) {
    if (model.supports().size() < 2
        || !model.nodes().keySet().stream().allMatch(node -> isPlain(model, node))) {
      return Optional.empty();
    }
    return Composition.of(model)
        .filter(argument -> argument.kind() == wanted && layout.suits(argument.steps()))
        .filter(argument -> argument.steps().size() <= MOST_STEPS)
        .filter(argument -> argument.spare() <= MOST_REDUNDANTS)
        .filter(argument -> argument.steps().stream().allMatch(step -> isInSight(model, step)))
        .map(argument -> new Assembly(model, Stability.of(model), argument))
        .filter(Assembly::isConfirmed);
  }

  /** The joints whose real or virtual hinges a step turns on. */
  static List<Joint> hinged(Inference step) {
    if (step instanceof Inference.ThreeBodies three) {
      return three.joints();
    }
    if (step instanceof Inference.Collinear three) {
      return three.joints();
    }
    return step instanceof Inference.Concurrent two ? List.of(two.joint()) : List.of();
  }

  boolean isTruss() {
    return model.members().values().stream().allMatch(one -> one.kind() == Member.Kind.BAR);
  }

  private boolean isConfirmed() {
    List<Inference> steps = argument.steps();
    int freedoms =
        steps.get(steps.size() - 1) instanceof Inference.TooFew few
            ? few.freedoms()
            : stability.isStable() ? 0 : 1;
    return stability.kind() == argument.kind()
        && stability.mechanisms() == freedoms
        && freedoms <= MOST_FREEDOMS
        && (!stability.isStable() || stability.redundants() == argument.spare());
  }

  /**
   * Whether a node reads as it is meant. Only an overhang may end in the air, and a bar's own hinge
   * must stand clear of a rigid joint, or it would seem to hinge the whole joint.
   */
  private static boolean isPlain(Model model, String node) {
    List<Member> ends = model.membersAt(node);
    if (ends.size() == 1 && !model.supports().containsKey(node)) {
      return ends.get(0).kind() == Member.Kind.BEAM && model.direction(ends.get(0)).y() == 0;
    }
    List<Point> rigid = arms(model, node, true);
    List<Point> hinged = arms(model, node, false);
    return rigid.size() < 2
        || hinged.isEmpty()
        || (hinged.size() == 1 && rigid.stream().allMatch(beam -> beam.dot(hinged.get(0)) < 0.1));
  }

  private static List<Point> arms(Model model, String node, boolean rigid) {
    return model.membersAt(node).stream()
        .filter(member -> member.rigidlyJoinedAt(node) == rigid)
        .map(member -> model.direction(member).times(member.from().equals(node) ? 1 : -1))
        .toList();
  }

  private static boolean isInSight(Model model, Inference step) {
    return hinged(step).stream()
        .allMatch(joint -> joint.centre() == null || isInSight(model, joint.centre()));
  }

  /** On the grid or half-way along it, so that no verdict hangs on a near miss. */
  private static boolean isInSight(Model model, Point centre) {
    Point halves = centre.times(2);
    return halves.minus(new Point(Math.rint(halves.x()), Math.rint(halves.y()))).length() < 1e-6
        && model.nodes().values().stream().anyMatch(node -> node.minus(centre).length() < REACH);
  }
}
