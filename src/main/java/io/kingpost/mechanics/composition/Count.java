package io.kingpost.mechanics.composition;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Support;
import java.util.List;

/**
 * The terms of W = 3m − (3R + 2h + r), with every member taken as a body. Springs are not counted.
 *
 * @param rigid simple rigid joints: one that joins n members counts n − 1
 * @param hinges simple hinges, counted in the same way
 * @param restraints the reactions that the supports can give
 */
public record Count(int members, int rigid, int hinges, int restraints) {

  public static Count of(Model model) {
    return new Count(
        model.members().size(),
        model.nodes().keySet().stream().mapToInt(node -> rigidAt(model, node)).sum(),
        model.nodes().keySet().stream().mapToInt(node -> hingesAt(model, node)).sum(),
        model.supports().values().stream().mapToInt(one -> restraints(model, one)).sum());
  }

  /** The computed degrees of freedom, W. */
  public int freedoms() {
    return 3 * members - (3 * rigid + 2 * hinges + restraints);
  }

  public static int rigidAt(Model model, String node) {
    long ends = model.membersAt(node).stream().filter(one -> one.rigidlyJoinedAt(node)).count();
    return (int) Math.max(0, ends - 1);
  }

  public static int hingesAt(Model model, String node) {
    List<Member> members = model.membersAt(node);
    return Math.max(0, members.size() - 1) - rigidAt(model, node);
  }

  public static int restraints(Model model, Support support) {
    int turning = support.holdsRotation() && !model.isPinJoint(support.node()) ? 1 : 0;
    return switch (support.type()) {
      case PIN, FIXED -> 2 + turning;
      case ROLLER, GUIDED -> 1 + turning;
      case SPRING -> 0;
    };
  }
}
