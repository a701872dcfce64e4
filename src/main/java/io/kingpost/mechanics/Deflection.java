package io.kingpost.mechanics;

/**
 * How every point of a member moves.
 *
 * @param ux in global x, as {@code uy} is in global y
 * @param rz the rotation of the section, counter-clockwise
 */
public record Deflection(Diagram ux, Diagram uy, Diagram rz) {
  /** The movement of the point at a distance along the member. */
  public Point at(double distance) {
    return new Point(ux.at(distance), uy.at(distance));
  }

  /** Integrates the strain and the curvature from the member's first node. */
  static Deflection of(Span span, MemberForces forces, Statics statics, double[] movements) {
    Member member = span.member;
    Diagram stretch = forces.n().scaled(1 / member.ea(), span.strain).integral(0);
    Diagram curvature = forces.m().scaled(1 / member.ei(), span.curvature);
    Point start = statics.translation(member.from(), movements);
    double rotation;
    if (!member.hingedStart()) {
      rotation = statics.rotation(member.from(), movements);
    } else if (!member.hingedEnd()) {
      rotation = Sparse.difference(statics.rotation(member.to(), movements), curvature.area(1, 0));
    } else {
      double sway = span.local(statics.translation(member.to(), movements).minus(start)).y();
      rotation = Sparse.difference(sway, curvature.area(span.length, -1)) / span.length;
    }
    Diagram rz = curvature.integral(rotation);
    Diagram bend = rz.integral(0);
    Point axis = span.axis;
    return new Deflection(
        stretch.scaled(axis.x(), start.x()).plus(bend.scaled(-axis.y(), 0)),
        stretch.scaled(axis.y(), start.y()).plus(bend.scaled(axis.x(), 0)),
        rz);
  }
}
