package io.kingpost.problems.mistakes;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.Support;
import io.kingpost.problems.working.Working;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * How the forces on a free body are tied together. Loads are left out: they are the same in a right
 * and a wrong solution, so an error in one force moves the others by geometry alone.
 */
final class Bodies {
  private static final double NOISE = 1e-9;
  private static final int BARS_CUT = 3;
  private static final Point X = new Point(1, 0);
  private static final Point Y = new Point(0, 1);
  private static final Point NONE = new Point(0, 0);

  /** A result as it acts on a body, for a value of 1. */
  private record Action(Query result, Point at, Point force, double couple) {}

  private Bodies() {}

  /**
   * What each reaction on one side of a cut adds to the internal force there. It is empty where the
   * cut does not part the structure.
   */
  static Map<Query, Double> cut(Model model, Query query, boolean startSide) {
    Place.OnMember on = (Place.OnMember) query.place();
    Member member = model.member(on.member());
    Set<String> nodes = side(model, member, startSide);
    List<Action> actions = reactions(model, nodes);
    Point axis = model.direction(member).times(startSide ? -1 : 1);
    return switch (query.kind()) {
      case N -> along(actions, axis);
      case V -> along(actions, axis.normal().times(-1));
      default -> about(actions, model.pointAt(member, on.at()), startSide ? -1 : 1);
    };
  }

  /** Sums that are zero for the whole structure, beside each hinge, and at joints and sections. */
  static List<Map<Query, Double>> equations(Model model) {
    List<Action> whole = reactions(model, model.nodes().keySet());
    List<Map<Query, Double>> sums = new ArrayList<>(List.of(along(whole, X), along(whole, Y)));
    model.supports().keySet().forEach(node -> sums.add(about(whole, model.node(node), 1)));
    for (Member member : model.members().values()) {
      for (String end : List.of(member.from(), member.to())) {
        if (member.kind() == Member.Kind.BEAM && !member.rigidlyJoinedAt(end)) {
          for (boolean startSide : List.of(true, false)) {
            sums.add(about(reactions(model, side(model, member, startSide)), model.node(end), 1));
          }
        }
      }
    }
    if (Working.isTruss(model)) {
      for (String node : model.nodes().keySet()) {
        addTruss(model, Set.of(node), sums);
      }
      sections(model).forEach(nodes -> addTruss(model, nodes, sums));
    }
    return sums;
  }

  private static Set<Set<String>> sections(Model model) {
    Set<Set<String>> sides = new LinkedHashSet<>();
    for (Point axis : List.of(X, Y, X.times(-1), Y.times(-1))) {
      for (Point limit : model.nodes().values()) {
        Set<String> nodes = new HashSet<>(model.nodes().keySet());
        nodes.removeIf(node -> model.node(node).minus(limit).dot(axis) > NOISE);
        if (nodes.size() > 1) {
          sides.add(nodes);
        }
      }
    }
    return sides;
  }

  private static void addTruss(Model model, Set<String> nodes, List<Map<Query, Double>> sums) {
    List<Action> bars = new ArrayList<>();
    for (Member bar : model.members().values()) {
      boolean start = nodes.contains(bar.from());
      if (start != nodes.contains(bar.to())) {
        Query force = Query.onMember(Query.Kind.N, bar.name(), 0, Side.UNSAID);
        Point pull = model.direction(bar).times(start ? 1 : -1);
        bars.add(new Action(force, model.node(start ? bar.from() : bar.to()), pull, 0));
      }
    }
    if (nodes.size() > 1 && bars.size() != BARS_CUT) {
      return;
    }
    List<Action> actions = new ArrayList<>(bars);
    actions.addAll(reactions(model, nodes));
    sums.add(along(actions, X));
    sums.add(along(actions, Y));
    for (Action bar : bars) {
      sums.add(
          nodes.size() == 1 ? along(actions, bar.force().normal()) : about(actions, bar.at(), 1));
    }
  }

  /** The nodes on one side of a member, or none if it is part of a closed loop. */
  private static Set<String> side(Model model, Member cut, boolean startSide) {
    List<String> reached = new ArrayList<>(List.of(startSide ? cut.from() : cut.to()));
    for (int i = 0; i < reached.size(); i++) {
      for (Member member : model.membersAt(reached.get(i))) {
        String next = member.from().equals(reached.get(i)) ? member.to() : member.from();
        if (!member.equals(cut) && !reached.contains(next)) {
          reached.add(next);
        }
      }
    }
    return reached.contains(startSide ? cut.to() : cut.from()) ? Set.of() : Set.copyOf(reached);
  }

  private static List<Action> reactions(Model model, Set<String> nodes) {
    List<Action> actions = new ArrayList<>();
    for (Support support : model.supports().values()) {
      String node = support.node();
      if (!nodes.contains(node)) {
        continue;
      }
      Point held =
          switch (support.type()) {
            case PIN, FIXED -> X.plus(Y);
            case ROLLER, GUIDED -> support.direction();
            case SPRING -> NONE;
          };
      if (held.x() != 0 || support.kx() > 0) {
        actions.add(new Action(Query.atNode(Query.Kind.RX, node), model.node(node), X, 0));
      }
      if (held.y() != 0 || support.ky() > 0) {
        actions.add(new Action(Query.atNode(Query.Kind.RY, node), model.node(node), Y, 0));
      }
      if (support.holdsRotation() || support.kr() > 0) {
        actions.add(new Action(Query.atNode(Query.Kind.RM, node), model.node(node), NONE, 1));
      }
    }
    return actions;
  }

  private static Map<Query, Double> along(List<Action> actions, Point axis) {
    return sum(actions, action -> action.force().dot(axis));
  }

  private static Map<Query, Double> about(List<Action> actions, Point centre, double sense) {
    return sum(actions, one -> sense * (one.at().minus(centre).cross(one.force()) + one.couple()));
  }

  private static Map<Query, Double> sum(List<Action> actions, ToDoubleFunction<Action> effect) {
    Map<Query, Double> terms = new LinkedHashMap<>();
    for (Action action : actions) {
      double factor = effect.applyAsDouble(action);
      if (Math.abs(factor) > NOISE) {
        terms.put(action.result(), factor);
      }
    }
    return terms;
  }
}
