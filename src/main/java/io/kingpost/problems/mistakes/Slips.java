package io.kingpost.problems.mistakes;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Support;
import io.kingpost.problems.mistakes.Misreadings.Value;
import io.kingpost.problems.working.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The mistakes made in taking one result from a structure that was read rightly. */
final class Slips {
  private static final double SAME = 1e-9;

  private final Solution right;
  private final Model model;
  private final Query query;
  private final List<Value> values = new ArrayList<>();

  private Slips(Solution right, Query query) {
    this.right = right;
    this.model = right.model();
    this.query = query;
  }

  static List<Value> of(Solution right, Query query) {
    Slips slips = new Slips(right, query);
    if (query.place() instanceof Place.AtNode at) {
      slips.atSupport(at.node());
    } else if (query.kind().isInternalForce()) {
      Place.OnMember on = (Place.OnMember) query.place();
      Member member = slips.model.member(on.member());
      slips.acrossJump(member, on.at());
      slips.resolved(member);
      slips.withoutFixingMoment();
      slips.withOtherReaction();
    }
    return slips.values;
  }

  private void atSupport(String node) {
    if (query.kind() == Query.Kind.RM && isFixed(node)) {
      values.add(new Value(Rule.FIXED_AS_PINNED, 0));
    }
    List<String> others = model.supports().keySet().stream().filter(n -> !n.equals(node)).toList();
    if (query.kind().isReaction() && others.size() == 1) {
      double other = right.value(Query.atNode(query.kind(), others.get(0)));
      values.add(new Value(Rule.SUPPORTS_SWAPPED, other));
      double half = (other + right.value(query)) / 2;
      if (query.kind() == Query.Kind.RY && Math.abs(half) > SAME * Math.abs(other)) {
        values.add(new Value(Rule.SHARED_EQUALLY, half));
      }
    }
  }

  /** The other side of the section, which at a node is in the member that runs straight on. */
  private void acrossJump(Member member, double at) {
    boolean start = at < SAME;
    if (!start && at < model.length(member) - SAME) {
      addJump(member, at, query.side() == Side.BEFORE ? Side.AFTER : Side.BEFORE);
      return;
    }
    List<Member> meeting = model.membersAt(start ? member.from() : member.to());
    for (Member next : meeting) {
      boolean follows = start ? next.to().equals(member.from()) : next.from().equals(member.to());
      boolean straight = model.direction(next).dot(model.direction(member)) > 1 - SAME;
      if (meeting.size() == 2 && follows && straight) {
        addJump(next, start ? model.length(next) : 0, Side.UNSAID);
      }
    }
  }

  private void addJump(Member member, double at, Side side) {
    Query across = Query.onMember(query.kind(), member.name(), at, side);
    values.add(new Value(Rule.WRONG_SIDE_OF_JUMP, right.value(across)));
  }

  /** A sloping bar's force, got from its vertical or horizontal part with the other ratio. */
  private void resolved(Member member) {
    Point axis = model.direction(member);
    if (query.kind() == Query.Kind.N
        && member.kind() == Member.Kind.BAR
        && axis.x() * axis.y() != 0) {
      double tangent = Math.abs(axis.y() / axis.x());
      values.add(new Value(Rule.SINE_COSINE_SWAPPED, right.value(query) * tangent));
      values.add(new Value(Rule.SINE_COSINE_SWAPPED, right.value(query) / tangent));
    }
  }

  /** A determinate structure would fall on a pin, so the student just leaves the moment out. */
  private void withoutFixingMoment() {
    if (query.kind() != Query.Kind.M || right.stability().redundants() > 0) {
      return;
    }
    for (boolean startSide : List.of(true, false)) {
      for (Map.Entry<Query, Double> term : Bodies.cut(model, query, startSide).entrySet()) {
        Query held = term.getKey();
        if (held.kind() == Query.Kind.RM && isFixed(((Place.AtNode) held.place()).node())) {
          double rest = right.value(query) - term.getValue() * right.value(held);
          values.add(new Value(Rule.FIXED_AS_PINNED, rest));
        }
      }
    }
  }

  /** A beam's shear or moment, worked from its start with the reaction of its other support. */
  private void withOtherReaction() {
    List<Query> both =
        model.supports().keySet().stream().map(node -> Query.atNode(Query.Kind.RY, node)).toList();
    Map<Query, Double> terms = Bodies.cut(model, query, true);
    for (int i = 0; both.size() == 2 && i < 2; i++) {
      Double factor = terms.get(both.get(i));
      if (factor != null && terms.size() == 1 && !Working.isTruss(model)) {
        double error = right.value(both.get(1 - i)) - right.value(both.get(i));
        values.add(new Value(Rule.SUPPORTS_SWAPPED, right.value(query) + factor * error));
      }
    }
  }

  private boolean isFixed(String node) {
    Support support = model.supports().get(node);
    return support != null && support.type() == Support.Type.FIXED;
  }
}
