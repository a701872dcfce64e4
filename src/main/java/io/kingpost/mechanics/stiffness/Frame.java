package io.kingpost.mechanics.stiffness;

import static java.util.Objects.requireNonNull;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.stiffness.End.Hold;
import io.kingpost.mechanics.stiffness.Translations.Sway;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A beam or frame as both methods see it: members between locked joints. Stiffnesses are multiples
 * of the least EI, so rotations and sways come out multiplied by it.
 */
public final class Frame {
  private final Joints joints;
  private final List<Sway> sways;
  private final FixedEnds fixedEnds;
  private final Map<End, List<FixedEnds.Term>> terms = new HashMap<>();
  private final double rigidity;

  /**
   * Locks a model's joints.
   *
   * @throws BadInput if the hand methods do not apply to it
   */
  public Frame(Model model) {
    joints = new Joints(model);
    Translations translations = new Translations(joints);
    sways = translations.sways();
    fixedEnds = new FixedEnds(joints, translations.settled());
    joints.ends().forEach(end -> terms.put(end, fixedEnds.terms(end)));
    rigidity =
        model.members().values().stream()
            .filter(member -> member.kind() == Member.Kind.BEAM)
            .mapToDouble(Member::ei)
            .min()
            .orElse(1);
  }

  public Model model() {
    return joints.model();
  }

  public Joints joints() {
    return joints;
  }

  public List<Sway> sways() {
    return sways;
  }

  /** The least EI of any beam. */
  public double rigidity() {
    return rigidity;
  }

  public List<FixedEnds.Term> terms(End end) {
    return Collections.unmodifiableList(requireNonNull(terms.get(end)));
  }

  public double fixedEnd(End end) {
    double sum = 0;
    for (FixedEnds.Term term : terms(end)) {
      sum += term.moment();
    }
    return sum;
  }

  /** The clockwise couple that is applied to a node. */
  public double couple(String node) {
    return fixedEnds.couple(node);
  }

  /** The clockwise moment that the lock on a joint has to supply. */
  public double unbalanced(String joint) {
    return joints.at(joint).stream().mapToDouble(this::fixedEnd).sum() - couple(joint);
  }

  /** The moment that turns an end by one radian, as a multiple of its member's EI / l. */
  public int multiple(End end) {
    if (joints.hold(end) != Hold.RIGID) {
      return 0;
    }
    return switch (joints.hold(end.other())) {
      case RIGID -> 4;
      case PINNED -> 3;
      case GUIDED -> 1;
      case FREE -> 0;
    };
  }

  /** The moment that turns an end by one radian. */
  public double stiffness(End end) {
    return multiple(end) * end.member().ei() / rigidity / model().length(end.member());
  }

  /** An end's share of a moment on its joint. */
  public double factor(End end) {
    return joints.turns(end)
        ? stiffness(end) / joints.at(end.near()).stream().mapToDouble(this::stiffness).sum()
        : 0;
  }

  /** The share of a moment that turns this end which appears at the other. */
  public double carryOver(End end) {
    return switch (joints.hold(end.other())) {
      case RIGID -> 0.5;
      case GUIDED -> -1;
      case PINNED, FREE -> 0;
    };
  }

  /** An end's moment for a unit sway, with the joints locked. */
  public double swayMoment(End end, Sway sway) {
    return 0 - stiffness(end) * (1 + carryOver(end)) * sway.movement().chord(end.member());
  }

  /** The force along a sway that some end moments call for, with no loads. */
  public double force(Sway sway, ToDoubleFunction<End> moments) {
    double force = 0;
    for (End end : joints.ends()) {
      force -= moments.applyAsDouble(end) * sway.movement().chord(end.member());
    }
    return force;
  }
}
