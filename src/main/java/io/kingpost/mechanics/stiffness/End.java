package io.kingpost.mechanics.stiffness;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.Solution;

/** The end of a member that lies at the node {@code near}. */
public record End(Member member, String near) {
  /** How an end is held while the joints are locked. */
  public enum Hold {
    RIGID,
    /** It turns freely, so its moment is known. */
    PINNED,
    /** It cannot turn, but slides across the member. */
    GUIDED,
    /** The tip of an overhang. */
    FREE
  }

  public boolean isStart() {
    return near.equals(member.from());
  }

  public String far() {
    return isStart() ? member.to() : member.from();
  }

  public End other() {
    return new End(member, far());
  }

  /** The near node and then the far one, as in a subscript. */
  public String name() {
    return near + far();
  }

  /** The clockwise moment on this end, by the general solver. */
  public double moment(Solution solution) {
    double at = isStart() ? 0 : solution.model().length(member);
    Side outside = isStart() ? Side.BEFORE : Side.AFTER;
    double moment = solution.value(Query.onMember(Query.Kind.M, member.name(), at, outside));
    return isStart() ? moment : 0 - moment;
  }
}
