package io.kingpost.problems.working;

import static java.util.Objects.requireNonNull;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Support;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An unknown that acts on a free body at a node.
 *
 * @param direction that of a positive force, and absent for a couple
 * @param bar the bar whose force it is, if it is a bar's
 */
record Restraint(String node, @Nullable Point direction, Unknown unknown, @Nullable Member bar) {
  /** What a support can give. */
  static List<Restraint> of(Support support) {
    String node = support.node();
    boolean oneWay = support.type() == Support.Type.ROLLER || support.type() == Support.Type.GUIDED;
    boolean bothWays = support.type() == Support.Type.PIN || support.type() == Support.Type.FIXED;
    Point held = oneWay ? support.direction() : new Point(0, 0);
    List<Restraint> reactions = new ArrayList<>();
    if (held.x() * held.y() != 0 && support.kx() == 0 && support.ky() == 0) {
      Unknown force = new Unknown("F_{" + node + "}", Unknown.Kind.AS_DRAWN);
      reactions.add(new Restraint(node, held, force, null));
    } else {
      if (bothWays || held.x() != 0 || support.kx() > 0) {
        reactions.add(new Restraint(node, FreeBody.X, Symbols.reaction(Query.Kind.RX, node), null));
      }
      if (bothWays || held.y() != 0 || support.ky() > 0) {
        reactions.add(new Restraint(node, FreeBody.Y, Symbols.reaction(Query.Kind.RY, node), null));
      }
    }
    if (support.holdsRotation() || support.kr() > 0) {
      reactions.add(new Restraint(node, null, Symbols.reaction(Query.Kind.RM, node), null));
    }
    return reactions;
  }

  /** The same force, as the body on its other side feels it. */
  Restraint reversed() {
    return new Restraint(node, requireNonNull(direction).times(-1), unknown, bar);
  }

  Action action(Model model) {
    return direction == null
        ? new Action.Turn(Term.of(unknown))
        : new Action.Push(
            model.node(node), direction, Term.of(unknown), bar == null ? 0 : model.length(bar));
  }
}
