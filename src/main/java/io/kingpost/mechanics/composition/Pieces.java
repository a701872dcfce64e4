package io.kingpost.mechanics.composition;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Support;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An assembly as bodies and links, which become fewer as the rules are applied. */
final class Pieces {
  /** The ground comes first. */
  final List<Body> bodies = new ArrayList<>();

  final List<Link> links = new ArrayList<>();
  final List<Inference> rings = new ArrayList<>();

  private final Model model;
  private final Map<Body, List<String>> fixings = new HashMap<>();
  private final Point origin;
  private final double size;

  Pieces(Model model) {
    this.model = model;
    origin = model.nodes().values().iterator().next();
    size =
        model.nodes().values().stream()
            .mapToDouble(at -> at.minus(origin).length())
            .max()
            .orElse(1);
    List<String> held = new ArrayList<>();
    for (Support support : model.supports().values()) {
      if (support.type() == Support.Type.ROLLER) {
        links.add(new Link(support.node(), null, support.direction()));
      } else {
        held.add(support.node());
      }
    }
    bodies.add(new Body(held, true));
    Clusters.of(model).forEach(this::add);
  }

  private void add(List<Member> cluster) {
    Member first = cluster.get(0);
    if (first.kind() == Member.Kind.BAR) {
      links.add(new Link(first.from(), first.to(), model.direction(first)));
      return;
    }
    Body body =
        new Body(cluster.stream().flatMap(one -> Stream.of(one.from(), one.to())).toList(), false);
    bodies.add(body);
    List<String> rigid = body.nodes().stream().filter(at -> Clusters.holds(cluster, at)).toList();
    fixings.merge(
        body,
        rigid.stream().filter(this::isFixed).toList(),
        (one, other) -> Stream.concat(one.stream(), other.stream()).toList());
    int closed =
        rigid.stream().mapToInt(at -> Count.rigidAt(model, at)).sum() - (cluster.size() - 1);
    int hinged = cluster.size() + 1 - body.nodes().size() - closed;
    if (closed + hinged > 0) {
      rings.add(new Inference.Closed(body, closed, hinged));
    }
  }

  private boolean isFixed(String node) {
    Support support = model.supports().get(node);
    return support != null && support.holdsRotation();
  }

  Body ground() {
    return bodies.get(0);
  }

  /** The bodies, then each bar taken as a body. */
  List<Body> withBars() {
    return Stream.concat(
            bodies.stream(), links.stream().filter(link -> link.to() != null).map(Pieces::asBody))
        .toList();
  }

  static Body asBody(Link bar) {
    return new Body(bar.nodes(), false);
  }

  List<Link> linksAt(String node) {
    return links.stream().filter(link -> link.nodes().contains(node)).toList();
  }

  /** What joins two bodies, other than the bars that are being taken as bodies. */
  Joint joint(Body one, Body other, List<Body> taken) {
    List<String> fixed = one.ground() ? fixings.getOrDefault(other, List.of()) : List.<String>of();
    List<String> hinges =
        one.nodes().stream().filter(node -> other.has(node) && !fixed.contains(node)).toList();
    List<Link> between =
        links.stream()
            .filter(link -> link.joins(one, other))
            .filter(link -> link.to() == null || !taken.contains(asBody(link)))
            .toList();
    Joint joint = new Joint(one, other, fixed, hinges, between, null);
    if (rank(joint) != 2 || centre(joint).isAtInfinity()) {
      return joint;
    }
    Point centre = origin.plus(centre(joint).toPoint().times(size));
    return new Joint(one, other, fixed, hinges, between, centre);
  }

  /** How many of the three relative movements a joint prevents. */
  int rank(Joint joint) {
    return joint.fixed().isEmpty() ? Homogeneous.rank(lines(joint)) : 3;
  }

  int rank(List<Link> some) {
    return Homogeneous.rank(some.stream().map(this::line).toList());
  }

  /** The real or virtual hinge of a joint of rank 2. */
  Homogeneous centre(Joint joint) {
    List<Homogeneous> lines = lines(joint);
    Homogeneous first = lines.get(0);
    return lines.stream()
        .filter(line -> !line.isSameAs(first))
        .findFirst()
        .orElseThrow()
        .cross(first)
        .unit();
  }

  /** Replaces some bodies, or bars taken as bodies, and some links by one body. */
  void merge(List<Body> parts, List<Link> used, Body whole) {
    used.forEach(links::remove);
    for (Body part : parts) {
      fixings.remove(part);
      if (!bodies.remove(part)) {
        links.stream()
            .filter(link -> asBody(link).equals(part))
            .findFirst()
            .ifPresent(links::remove);
      }
    }
    bodies.add(whole.ground() ? 0 : bodies.size(), whole);
  }

  /** W of what is left, with each node as a point that its bodies and links hold. */
  int freedoms() {
    long nodes =
        Stream.concat(
                bodies.stream().flatMap(body -> body.nodes().stream()),
                links.stream().flatMap(link -> link.nodes().stream()))
            .distinct()
            .count();
    int pins = bodies.stream().mapToInt(body -> body.nodes().size()).sum();
    return 3 * (bodies.size() - 1) + 2 * (int) nodes - 2 * pins - links.size();
  }

  /** One over a link's length, signed by the way in which it leaves a body; 0 for a roller. */
  double curvature(Link link, Body body, Point along) {
    if (link.to() == null) {
      return 0;
    }
    double length = model.node(link.to()).minus(model.node(link.from())).dot(along);
    return (body.has(link.from()) ? size : -size) / length;
  }

  private List<Homogeneous> lines(Joint joint) {
    List<Homogeneous> lines = new ArrayList<>();
    for (String hinge : joint.hinges()) {
      lines.add(Homogeneous.line(scaled(hinge), new Point(1, 0)));
      lines.add(Homogeneous.line(scaled(hinge), new Point(0, 1)));
    }
    joint.links().forEach(link -> lines.add(line(link)));
    return lines;
  }

  private Homogeneous line(Link link) {
    return Homogeneous.line(scaled(link.from()), link.direction());
  }

  private Point scaled(String node) {
    return model.node(node).minus(origin).times(1 / size);
  }
}
