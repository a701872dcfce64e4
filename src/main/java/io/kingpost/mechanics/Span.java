package io.kingpost.mechanics;

import io.kingpost.input.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One member with the loads along it, in its own axes. */
final class Span {
  private static final double NOISE = 1e-13;

  private record Patch(double from, double to, double q, double slope, Point local) {}

  final Member member;
  final double length;
  final Point axis;

  /** The free strain and curvature that temperature gives it. */
  final double strain;

  final double curvature;

  /** Where the loading changes, and by how much the internal forces jump there. */
  private final NavigableMap<Double, Section> jumps = new TreeMap<>();

  private final List<Patch> patches = new ArrayList<>();

  Span(Model model, Member member, List<Load> loads) {
    this.member = member;
    length = model.length(member);
    axis = model.direction(member);
    jumps.put(0.0, Section.ZERO);
    jumps.put(length, Section.ZERO);
    double freeStrain = 0;
    double freeCurvature = 0;
    for (Load load : loads) {
      if (load instanceof Load.Force force && force.place() instanceof Place.OnMember on) {
        Point local = local(new Point(force.fx(), force.fy()));
        jumps.merge(stop(model, on.at()), new Section(-local.x(), local.y(), 0), Section::plus);
      } else if (load instanceof Load.Moment couple
          && couple.place() instanceof Place.OnMember on) {
        jumps.merge(stop(model, on.at()), new Section(0, 0, -couple.m()), Section::plus);
      } else if (load instanceof Load.Distributed spread) {
        addPatch(stop(model, spread.start()), stop(model, spread.end()), spread);
      } else if (load instanceof Load.Temperature heat) {
        freeStrain = Sparse.difference(freeStrain, -heat.strain());
        freeCurvature = Sparse.difference(freeCurvature, -heat.curvature());
      }
    }
    strain = freeStrain;
    curvature = freeCurvature;
  }

  /** The forces with no moment at either node, and an axial force whose mean is zero. */
  MemberForces simplySupported() {
    MemberForces free = forces(Section.ZERO);
    return forces(new Section(-free.n().area(1, 0) / length, -free.end().m() / length, 0));
  }

  /** The forces that follow by statics from those at the first node. */
  MemberForces forces(Section start) {
    List<Diagram.Piece> normal = new ArrayList<>();
    List<Diagram.Piece> shear = new ArrayList<>();
    List<Diagram.Piece> moment = new ArrayList<>();
    Section section = start;
    double from = 0;
    for (Map.Entry<Double, Section> jump : jumps.entrySet()) {
      double to = jump.getKey();
      if (to > from) {
        Polynomial n = intensity(from, to, new Point(-1, 0)).integral(section.n());
        Polynomial v = intensity(from, to, new Point(0, 1)).integral(section.v());
        Polynomial m = v.integral(section.m());
        normal.add(new Diagram.Piece(from, to, n));
        shear.add(new Diagram.Piece(from, to, v));
        moment.add(new Diagram.Piece(from, to, m));
        int last = normal.size() - 1;
        section =
            new Section(normal.get(last).end(), shear.get(last).end(), moment.get(last).end());
      }
      section = section.plus(jump.getValue());
      from = to;
    }
    return new MemberForces(
        start, section, new Diagram(normal), new Diagram(shear), new Diagram(moment));
  }

  /** The force that the member applies to its first node; the opposite acts on its second. */
  Point push(Section section) {
    return axis.times(section.n()).minus(axis.normal().times(section.v()));
  }

  Point local(Point vector) {
    double noise = NOISE * (Math.abs(vector.x()) + Math.abs(vector.y()));
    double along = vector.dot(axis);
    double across = axis.cross(vector);
    return new Point(Math.abs(along) < noise ? 0 : along, Math.abs(across) < noise ? 0 : across);
  }

  private Polynomial intensity(double from, double to, Point component) {
    double constant = 0;
    double slope = 0;
    for (Patch patch : patches) {
      if (patch.from <= from && to <= patch.to) {
        double share = patch.local.dot(component);
        constant =
            Sparse.difference(constant, -share * (patch.q + patch.slope * (from - patch.from)));
        slope = Sparse.difference(slope, -share * patch.slope);
      }
    }
    return Polynomial.of(constant, slope);
  }

  private void addPatch(double from, double to, Load.Distributed load) {
    if (to < from) {
      throw new BadInput(
          "a distributed load on member " + member.name() + " ends before it starts");
    }
    if (to > from) {
      double slope = (load.qEnd() - load.qStart()) / (to - from);
      patches.add(
          new Patch(from, to, load.qStart(), slope, local(load.direction().perUnitLength(axis))));
    }
  }

  /** The break at a distance: one that is already there, if they differ only by rounding. */
  private double stop(Model model, double distance) {
    double at = model.onMember(member, distance);
    double slack = Diagram.BREAK_TOLERANCE * length;
    Double near = jumps.ceilingKey(at - slack);
    if (near != null && near <= at + slack) {
      return near;
    }
    jumps.put(at, Section.ZERO);
    return at;
  }
}
