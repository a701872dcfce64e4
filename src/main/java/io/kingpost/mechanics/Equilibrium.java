package io.kingpost.mechanics;

import static java.util.Objects.requireNonNull;

import io.kingpost.input.BadInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks finished results without the solver's matrix: each node as a free body, and the whole
 * structure against the loads as they were given.
 */
final class Equilibrium {
  private static final double TOLERANCE = 1e-7;

  private final double arm;
  private final Map<String, Reaction> unbalanced = new HashMap<>();

  /** The largest force that was added, a couple counting as a force on the longest member. */
  private double scale;

  private Equilibrium(double arm) {
    this.arm = arm;
  }

  static BadInput inaccurate() {
    return new BadInput(
        "the structure cannot be solved accurately: it is very nearly unstable, or its numbers are too far apart in size");
  }

  static void check(
      Statics statics,
      Loading loading,
      Map<String, MemberForces> members,
      Map<String, Reaction> reactions) {
    Model model = statics.model;
    Equilibrium nodes = new Equilibrium(statics.arm);
    for (String node : model.nodes().keySet()) {
      for (Reaction outside :
          List.of(loading.onNode(node), reactions.getOrDefault(node, Reaction.NONE))) {
        nodes.add(node, new Point(outside.rx(), outside.ry()), outside.rm());
      }
    }
    for (Span span : loading.spans()) {
      MemberForces forces = requireNonNull(members.get(span.member.name()));
      nodes.add(span.member.from(), span.push(forces.start()), forces.start().m());
      nodes.add(span.member.to(), span.push(forces.end()).times(-1), -forces.end().m());
    }
    Equilibrium whole = whole(model, reactions, statics.arm);
    double allowed = TOLERANCE * Math.max(nodes.scale, whole.scale);
    if (!nodes.balances(allowed) || !whole.balances(allowed)) {
      throw inaccurate();
    }
  }

  private static Equilibrium whole(Model model, Map<String, Reaction> reactions, double arm) {
    Point origin = model.nodes().values().iterator().next();
    double reach = arm;
    for (Point node : model.nodes().values()) {
      reach = Math.max(reach, node.minus(origin).length());
    }
    Equilibrium whole = new Equilibrium(reach);
    reactions.forEach(
        (node, reaction) ->
            whole.addAt(
                model.node(node).minus(origin),
                new Point(reaction.rx(), reaction.ry()),
                reaction.rm()));
    for (Load load : model.loads()) {
      if (load instanceof Load.Force force) {
        whole.addAt(
            position(model, force.place()).minus(origin), new Point(force.fx(), force.fy()), 0);
      } else if (load instanceof Load.Moment couple) {
        whole.add("", new Point(0, 0), couple.m());
      } else if (load instanceof Load.Distributed spread) {
        // Two triangles, each with its resultant a third of the way from its tall end.
        Point start =
            position(model, new Place.OnMember(spread.member(), spread.start())).minus(origin);
        Point end =
            position(model, new Place.OnMember(spread.member(), spread.end())).minus(origin);
        Point third = end.minus(start).times(1.0 / 3);
        Point axis = model.direction(model.member(spread.member()));
        Point half = spread.direction().perUnitLength(axis).times(1.5 * third.length());
        whole.addAt(start.plus(third), half.times(spread.qStart()), 0);
        whole.addAt(end.minus(third), half.times(spread.qEnd()), 0);
      }
    }
    return whole;
  }

  private static Point position(Model model, Place place) {
    if (place instanceof Place.OnMember on) {
      Member member = model.member(on.member());
      return model.pointAt(member, model.onMember(member, on.at()));
    }
    return model.pointAt(place);
  }

  private void addAt(Point position, Point force, double couple) {
    add("", force, couple + position.cross(force));
  }

  private void add(String body, Point force, double couple) {
    unbalanced.put(body, unbalanced.getOrDefault(body, Reaction.NONE).plus(force, couple));
    scale = Math.max(scale, size(force.x(), force.y(), couple));
  }

  private boolean balances(double allowed) {
    return Double.isFinite(allowed)
        && unbalanced.values().stream()
            .allMatch(sum -> size(sum.rx(), sum.ry(), sum.rm()) <= allowed);
  }

  private double size(double fx, double fy, double couple) {
    return Math.abs(fx) + Math.abs(fy) + Math.abs(couple) / arm;
  }
}
