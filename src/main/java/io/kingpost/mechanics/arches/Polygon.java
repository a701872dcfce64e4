package io.kingpost.mechanics.arches;

import static java.util.Objects.requireNonNull;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.Support;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * An arch as a model of straight members. Its corners are on the axis, but for one on each side of
 * the section K, which is on the tangent there. Loads are on plan, so the reactions and the forces
 * at K are exactly those of the curved arch.
 */
public final class Polygon {
  private final Arch arch;
  private final NavigableMap<Double, String> corners = new TreeMap<>();
  private final Map<String, Point> points = new HashMap<>();

  public Polygon(Arch arch, OptionalDouble section) {
    this.arch = arch;
    onAxis("A", 0);
    onAxis("C", arch.span() / 2);
    onAxis("B", arch.span());
    if (arch.tieInset() > 0) {
      onAxis("D", arch.tieInset());
      onAxis("E", arch.span() - arch.tieInset());
    }
    section.ifPresent(x -> onAxis("K", x));
    if (section.isPresent() && !points.containsKey("K")) {
      throw new BadInput("the section must be within the span, and clear of hinges and of the tie");
    }
    for (Weight load : arch.beam().loads()) {
      onAxis("S" + corners.size(), load.start());
      onAxis("S" + corners.size(), load.end());
    }
    if (section.isPresent()) {
      double x = section.getAsDouble();
      onTangent("K1", x, requireNonNull(corners.lowerKey(x)), Side.BEFORE);
      onTangent("K2", x, requireNonNull(corners.higherKey(x)), Side.AFTER);
    }
  }

  private void onAxis(String name, double x) {
    if (x >= 0 && x <= arch.span() && near(x).isEmpty()) {
      corners.put(x, name);
      points.put(name, new Point(x, x == 0 || x == arch.span() ? 0 : arch.height(x)));
    }
  }

  private void onTangent(String name, double x, double neighbour, Side side) {
    double run = (neighbour - x) / 4;
    Point tangent = arch.tangent(x, side);
    corners.put(x + run, name);
    points.put(name, new Point(x + run, arch.height(x) + run * tangent.y() / tangent.x()));
  }

  private Collection<String> near(double x) {
    double slack = Weight.NEAR * Math.max(1, arch.span());
    return corners.subMap(x - slack, x + slack).values();
  }

  /** The node under a force, or under an end of a distributed load. */
  public String nodeAt(double x) {
    return near(x).iterator().next();
  }

  /** The name of the tie, if the arch has one. */
  public String tie() {
    return arch.tieInset() > 0 ? "DE" : "AB";
  }

  public Model model() {
    Map<String, Point> nodes = new LinkedHashMap<>();
    corners.values().forEach(name -> nodes.put(name, point(name)));
    List<String> names = List.copyOf(nodes.keySet());
    List<Member> members = new ArrayList<>();
    List<Load> loads = new ArrayList<>();
    for (int i = 1; i < names.size(); i++) {
      String from = names.get(i - 1);
      String to = names.get(i);
      members.add(Member.beam(from + to, from, to).withHinges(false, to.equals("C")));
      double middle = (point(from).x() + point(to).x()) / 2;
      for (Weight load : arch.beam().loads()) {
        if (load.start() < middle && middle < load.end()) {
          loads.add(
              new Load.Distributed(
                  from + to,
                  -load.size(),
                  -load.size(),
                  0,
                  length(from, to),
                  Load.Direction.Y_PROJECTED));
        }
      }
    }
    for (Weight load : arch.beam().loads()) {
      if (load.isForce()) {
        loads.add(new Load.Force(new Place.AtNode(nodeAt(load.start())), 0, -load.size()));
      }
    }
    if (arch.tie().isPresent()) {
      members.add(Member.bar(tie(), tie().substring(0, 1), tie().substring(1)));
    }
    Support right =
        Support.of("B", arch.tie().isPresent() ? Support.Type.ROLLER : Support.Type.PIN);
    return Model.of(nodes, members, List.of(Support.of("A", Support.Type.PIN), right), loads);
  }

  public Query thrust() {
    return arch.tie().isPresent()
        ? Query.onMember(Query.Kind.N, tie(), 0, Side.UNSAID)
        : Query.atNode(Query.Kind.RX, "A");
  }

  /** An internal force at the section. */
  public Query atSection(Query.Kind kind, Side side) {
    return side == Side.BEFORE
        ? Query.onMember(kind, "K1K", length("K1", "K"), Side.UNSAID)
        : Query.onMember(kind, "KK2", 0, Side.UNSAID);
  }

  private double length(String from, String to) {
    return point(to).minus(point(from)).length();
  }

  private Point point(String name) {
    return requireNonNull(points.get(name));
  }
}
