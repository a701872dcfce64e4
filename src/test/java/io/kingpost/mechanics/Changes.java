package io.kingpost.mechanics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Other descriptions of the same structure under the same loads. */
final class Changes {
  private Changes() {}

  /** In other units: so many new units of length, and of force, to an old one. */
  static Model inUnits(Model model, double length, double force) {
    List<Member> members =
        model.members().values().stream()
            .map(one -> one.withStiffness(one.ei() * force * length * length, one.ea() * force))
            .toList();
    double k = force / length;
    List<Support> supports =
        model.supports().values().stream()
            .map(
                s ->
                    new Support(
                        s.node(),
                        s.type(),
                        s.angle(),
                        s.kx() * k,
                        s.ky() * k,
                        s.kr() * force * length))
            .toList();
    List<Load> loads = new ArrayList<>();
    for (Load load : model.loads()) {
      if (load instanceof Load.Force f) {
        loads.add(new Load.Force(scaled(f.place(), length), f.fx() * force, f.fy() * force));
      } else if (load instanceof Load.Moment m) {
        loads.add(new Load.Moment(scaled(m.place(), length), m.m() * force * length));
      } else if (load instanceof Load.Distributed d) {
        loads.add(
            new Load.Distributed(
                d.member(),
                d.qStart() * k,
                d.qEnd() * k,
                d.start() * length,
                d.end() * length,
                d.direction()));
      } else if (load instanceof Load.Settlement s) {
        loads.add(new Load.Settlement(s.node(), s.dx() * length, s.dy() * length, s.rotation()));
      } else if (load instanceof Load.Temperature t) {
        loads.add(
            new Load.Temperature(t.member(), t.alpha(), t.top(), t.bottom(), t.depth() * length));
      }
    }
    return Model.of(moved(model, point -> point.times(length)), members, supports, loads);
  }

  static Place scaled(Place place, double length) {
    return place instanceof Place.OnMember on
        ? new Place.OnMember(on.member(), on.at() * length)
        : place;
  }

  static Point turned(Point vector, double degrees) {
    Point x = Point.atDegrees(degrees);
    return x.times(vector.x()).plus(x.normal().times(vector.y()));
  }

  /** Turned and moved as a whole. Its springs must have equal kx and ky. */
  static Model turned(Model model, double degrees) {
    List<Support> supports =
        model.supports().values().stream()
            .map(s -> new Support(s.node(), s.type(), s.angle() + degrees, s.kx(), s.ky(), s.kr()))
            .toList();
    List<Load> loads = new ArrayList<>();
    for (Load load : model.loads()) {
      if (load instanceof Load.Force f) {
        Point force = turned(new Point(f.fx(), f.fy()), degrees);
        loads.add(new Load.Force(f.place(), force.x(), force.y()));
      } else if (load instanceof Load.Settlement s) {
        Point moved = turned(new Point(s.dx(), s.dy()), degrees);
        loads.add(new Load.Settlement(s.node(), moved.x(), moved.y(), s.rotation()));
      } else if (load instanceof Load.Distributed d) {
        Point axis = model.direction(model.member(d.member()));
        Point unit = d.direction().perUnitLength(axis);
        loads.add(towards(d, Load.Direction.AXIAL).times(unit.dot(axis)));
        loads.add(towards(d, Load.Direction.NORMAL).times(unit.dot(axis.normal())));
      } else {
        loads.add(load);
      }
    }
    Map<String, Point> nodes =
        moved(model, point -> turned(point, degrees).plus(new Point(17.3, -41.9)));
    return Model.of(nodes, model.members().values(), supports, loads);
  }

  /** With every member running the other way. */
  static Model reversed(Model model) {
    List<Member> members =
        model.members().values().stream()
            .map(
                m ->
                    new Member(
                        m.name(),
                        m.to(),
                        m.from(),
                        m.kind(),
                        m.hingedEnd(),
                        m.hingedStart(),
                        m.ei(),
                        m.ea()))
            .toList();
    List<Load> loads = new ArrayList<>();
    for (Load load : model.loads()) {
      if (load instanceof Load.Distributed d) {
        double length = model.length(model.member(d.member()));
        boolean local =
            d.direction() == Load.Direction.NORMAL || d.direction() == Load.Direction.AXIAL;
        loads.add(
            new Load.Distributed(
                    d.member(),
                    d.qEnd(),
                    d.qStart(),
                    length - d.end(),
                    length - d.start(),
                    d.direction())
                .times(local ? -1 : 1));
      } else if (load instanceof Load.Temperature t) {
        loads.add(new Load.Temperature(t.member(), t.alpha(), t.bottom(), t.top(), t.depth()));
      } else {
        loads.add(
            placed(
                load,
                on ->
                    new Place.OnMember(
                        on.member(), model.length(model.member(on.member())) - on.at())));
      }
    }
    return Model.of(model.nodes(), members, model.supports().values(), loads);
  }

  /** With a node "cut" at a share of a member's length, from which a member "rest" goes on. */
  static Model split(Model model, Member whole, double share) {
    double cut = share * model.length(whole);
    Point from = model.node(whole.from());
    Map<String, Point> nodes = new LinkedHashMap<>(model.nodes());
    nodes.put("cut", from.plus(model.node(whole.to()).minus(from).times(share)));
    Map<String, Member> members = new LinkedHashMap<>(model.members());
    members.put(
        whole.name(),
        like(whole, whole.name(), whole.from(), "cut").withHinges(whole.hingedStart(), false));
    members.put(
        "rest", like(whole, "rest", "cut", whole.to()).withHinges(false, whole.hingedEnd()));
    List<Load> loads = new ArrayList<>();
    for (Load load : model.loads()) {
      if (load instanceof Load.Distributed d && d.member().equals(whole.name())) {
        double at = Math.max(d.start(), Math.min(d.end(), cut));
        double q = d.qStart() + (d.qEnd() - d.qStart()) * (at - d.start()) / (d.end() - d.start());
        if (at > d.start()) {
          loads.add(new Load.Distributed(d.member(), d.qStart(), q, d.start(), at, d.direction()));
        }
        if (at < d.end()) {
          loads.add(
              new Load.Distributed("rest", q, d.qEnd(), at - cut, d.end() - cut, d.direction()));
        }
      } else if (load instanceof Load.Temperature t && t.member().equals(whole.name())) {
        loads.add(t);
        loads.add(new Load.Temperature("rest", t.alpha(), t.top(), t.bottom(), t.depth()));
      } else {
        loads.add(
            placed(
                load,
                on ->
                    on.member().equals(whole.name()) && on.at() > cut
                        ? new Place.OnMember("rest", on.at() - cut)
                        : on));
      }
    }
    return new Model(nodes, members, model.supports(), loads);
  }

  /** With the nodes and members written in another order. */
  static Model shuffled(Model model, Random random) {
    List<String> names = new ArrayList<>(model.nodes().keySet());
    List<Member> members = new ArrayList<>(model.members().values());
    Collections.shuffle(names, random);
    Collections.shuffle(members, random);
    Map<String, Point> nodes = new LinkedHashMap<>();
    names.forEach(name -> nodes.put(name, model.node(name)));
    return Model.of(nodes, members, model.supports().values(), model.loads());
  }

  static Model withMembers(Model model, UnaryOperator<Member> change) {
    List<Member> members = model.members().values().stream().map(change).toList();
    return Model.of(model.nodes(), members, model.supports().values(), model.loads());
  }

  private static Member like(Member whole, String name, String from, String to) {
    return Member.beam(name, from, to).withStiffness(whole.ei(), whole.ea());
  }

  private static Load towards(Load.Distributed d, Load.Direction direction) {
    return new Load.Distributed(d.member(), d.qStart(), d.qEnd(), d.start(), d.end(), direction);
  }

  private static Load placed(Load load, UnaryOperator<Place.OnMember> move) {
    if (load instanceof Load.Force f && f.place() instanceof Place.OnMember on) {
      return new Load.Force(move.apply(on), f.fx(), f.fy());
    }
    if (load instanceof Load.Moment m && m.place() instanceof Place.OnMember on) {
      return new Load.Moment(move.apply(on), m.m());
    }
    return load;
  }

  private static Map<String, Point> moved(Model model, UnaryOperator<Point> move) {
    Map<String, Point> nodes = new LinkedHashMap<>(model.nodes());
    nodes.replaceAll((name, point) -> move.apply(point));
    return nodes;
  }
}
