package io.kingpost.problems.mistakes;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Support;
import java.util.List;
import java.util.function.UnaryOperator;

/** A structure's hinges and supports as a student may misread them. */
final class WrongJoints {
  private WrongJoints() {}

  /** The model that a rule makes of this one, which may equal it or be unstable. */
  static Model by(Rule rule, Model model) {
    return switch (rule) {
      case HINGE_AS_RIGID -> rigid(model);
      case FIXED_AS_PINNED -> supported(model, WrongJoints::pinned);
      case SUPPORTS_SWAPPED -> swapped(model);
      default -> model;
    };
  }

  private static Model rigid(Model model) {
    List<Member> members =
        model.members().values().stream().map(member -> member.withHinges(false, false)).toList();
    return Model.of(model.nodes(), members, model.supports().values(), model.loads());
  }

  private static Support pinned(Support support) {
    return support.type() == Support.Type.FIXED
        ? Support.of(support.node(), Support.Type.PIN)
        : support;
  }

  /** A pin and a roller, each in the other's place. */
  private static Model swapped(Model model) {
    List<Support> both = List.copyOf(model.supports().values());
    if (both.size() != 2 || both.stream().anyMatch(Support::holdsRotation)) {
      return model;
    }
    return supported(
        model,
        support -> {
          Support other = both.get(1 - both.indexOf(support));
          return new Support(
              support.node(), other.type(), other.angle(), other.kx(), other.ky(), other.kr());
        });
  }

  private static Model supported(Model model, UnaryOperator<Support> change) {
    List<Support> supports = model.supports().values().stream().map(change).toList();
    return Model.of(model.nodes(), model.members().values(), supports, model.loads());
  }
}
