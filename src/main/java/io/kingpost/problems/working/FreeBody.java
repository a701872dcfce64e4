package io.kingpost.problems.working;

import static java.util.Objects.requireNonNull;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.Support;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** A part of a structure, and everything that acts on it but the forces at a cut through a beam. */
record FreeBody(Set<String> nodes, List<Action> actions) {
  static final Point X = new Point(1, 0);
  static final Point Y = new Point(0, 1);
  private static final double SLACK = 1e-9;

  /**
   * The stretch of a member between two distances.
   *
   * @param closed whether it bears a concentrated load that stands at its very end
   */
  private record Stretch(double from, double to, boolean closed) {
    static final Stretch WHOLE =
        new Stretch(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);

    boolean bears(double at) {
      double slack = closed ? SLACK : -SLACK;
      return from - slack < at && at < to + slack;
    }
  }

  /** Some nodes, with the members that run between them. */
  static FreeBody of(Model model, Set<String> nodes) {
    return of(model, nodes, Map.of());
  }

  /** One side of a cut through a member, unless the member is part of a closed loop. */
  static Optional<FreeBody> beside(
      Model model, Member member, double at, Side side, boolean startSide) {
    Set<String> nodes = new LinkedHashSet<>();
    reach(model, startSide ? member.from() : member.to(), member, nodes);
    if (nodes.contains(startSide ? member.to() : member.from())) {
      return Optional.empty();
    }
    boolean before = at >= model.length(member) - SLACK || (side == Side.BEFORE && at > SLACK);
    Stretch kept =
        startSide
            ? new Stretch(Stretch.WHOLE.from, at, !before)
            : new Stretch(at, Stretch.WHOLE.to, before);
    return Optional.of(of(model, nodes, Map.of(member.name(), kept)));
  }

  FreeBody with(List<Action> more) {
    return new FreeBody(nodes, Stream.concat(more.stream(), actions.stream()).toList());
  }

  List<Term> along(Point axis) {
    return terms(action -> action.along(axis));
  }

  List<Term> about(Point centre) {
    return terms(action -> action.about(centre));
  }

  /** The nodes' names, in alphabetical order. */
  String name() {
    return String.join(
        nodes.stream().allMatch(n -> n.length() == 1) ? "" : "–", new TreeSet<>(nodes));
  }

  private List<Term> terms(Function<Action, Term> effect) {
    return actions.stream().map(effect).filter(term -> term.product() != 0).toList();
  }

  private static void reach(Model model, String node, Member cut, Set<String> reached) {
    if (reached.add(node)) {
      for (Member member : model.membersAt(node)) {
        if (!member.equals(cut)) {
          reach(model, member.from().equals(node) ? member.to() : member.from(), cut, reached);
        }
      }
    }
  }

  private static FreeBody of(Model model, Set<String> nodes, Map<String, Stretch> cut) {
    Map<String, Stretch> held = new HashMap<>(cut);
    for (Member member : model.members().values()) {
      if (nodes.contains(member.from()) && nodes.contains(member.to())) {
        held.put(member.name(), Stretch.WHOLE);
      }
    }
    List<Action> actions = new ArrayList<>();
    for (Support support : model.supports().values()) {
      if (nodes.contains(support.node())) {
        actions.addAll(reactions(model, support));
      }
    }
    for (Load load : model.loads()) {
      if (load instanceof Load.Force force && holds(nodes, held, force.place())) {
        actions.add(new Action.Push(model.pointAt(force.place()), X, Term.of(force.fx())));
        actions.add(new Action.Push(model.pointAt(force.place()), Y, Term.of(force.fy())));
      } else if (load instanceof Load.Moment couple && holds(nodes, held, couple.place())) {
        actions.add(new Action.Turn(Term.of(couple.m())));
      } else if (load instanceof Load.Distributed spread && held.containsKey(spread.member())) {
        actions.addAll(resultants(model, spread, requireNonNull(held.get(spread.member()))));
      }
    }
    return new FreeBody(nodes, actions);
  }

  private static boolean holds(Set<String> nodes, Map<String, Stretch> held, Place place) {
    if (place instanceof Place.OnMember on) {
      Stretch stretch = held.get(on.member());
      return stretch != null && stretch.bears(on.at());
    }
    return nodes.contains(((Place.AtNode) place).node());
  }

  /** The unknown forces that a support can give. */
  static List<Action> reactions(Model model, Support support) {
    String node = support.node();
    Point at = model.node(node);
    boolean oneWay = support.type() == Support.Type.ROLLER || support.type() == Support.Type.GUIDED;
    boolean bothWays = support.type() == Support.Type.PIN || support.type() == Support.Type.FIXED;
    Point held = oneWay ? support.direction() : new Point(0, 0);
    List<Action> reactions = new ArrayList<>();
    if (held.x() * held.y() != 0 && support.kx() == 0 && support.ky() == 0) {
      reactions.add(new Action.Push(at, held, Term.of(new Unknown("F_{" + node + "}", "kN"))));
    } else {
      if (bothWays || held.x() != 0 || support.kx() > 0) {
        reactions.add(new Action.Push(at, X, Term.of(Symbols.reaction(Query.Kind.RX, node))));
      }
      if (bothWays || held.y() != 0 || support.ky() > 0) {
        reactions.add(new Action.Push(at, Y, Term.of(Symbols.reaction(Query.Kind.RY, node))));
      }
    }
    if (support.holdsRotation() || support.kr() > 0) {
      reactions.add(new Action.Turn(Term.of(Symbols.reaction(Query.Kind.RM, node))));
    }
    return reactions;
  }

  /** The part of a distributed load on a stretch, as a rectangle and a triangle. */
  private static List<Action> resultants(Model model, Load.Distributed load, Stretch stretch) {
    double from = Math.max(load.start(), stretch.from);
    double to = Math.min(load.end(), stretch.to);
    Member member = model.member(load.member());
    Point perLength = load.direction().perUnitLength(model.direction(member));
    if (to - from < SLACK || perLength.length() == 0) {
      return List.of();
    }
    double slope = (load.qEnd() - load.qStart()) / (load.end() - load.start());
    double first = load.qStart() + slope * (from - load.start());
    double last = load.qEnd() - slope * (load.end() - to);
    boolean rising = Math.abs(last) > Math.abs(first);
    double width = (to - from) * perLength.length();
    Point direction = perLength.times(1 / perLength.length());
    return List.of(
        new Action.Push(
            model.pointAt(member, (from + to) / 2),
            direction,
            Term.of(rising ? first : last, width)),
        new Action.Push(
            model.pointAt(member, from + (to - from) * (rising ? 2 : 1) / 3),
            direction,
            Term.of(0.5, rising ? last - first : first - last, width)));
  }
}
