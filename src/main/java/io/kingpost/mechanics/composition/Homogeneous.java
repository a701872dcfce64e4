package io.kingpost.mechanics.composition;

import io.kingpost.mechanics.Point;
import java.util.List;

/** A point or a line of the projective plane, in which parallel lines meet at infinity. */
record Homogeneous(double x, double y, double w) {
  /** For triples of unit length, and a structure whose size is about 1. */
  private static final double ZERO = 1e-9;

  static Homogeneous point(Point point) {
    return new Homogeneous(point.x(), point.y(), 1).unit();
  }

  static Homogeneous line(Point through, Point direction) {
    return point(through).cross(new Homogeneous(direction.x(), direction.y(), 0)).unit();
  }

  /** Where two lines meet, or the line through two points. */
  Homogeneous cross(Homogeneous other) {
    return new Homogeneous(
        y * other.w - w * other.y, w * other.x - x * other.w, x * other.y - y * other.x);
  }

  Homogeneous unit() {
    double length = length();
    return new Homogeneous(x / length, y / length, w / length);
  }

  boolean isSameAs(Homogeneous other) {
    return cross(other).length() < ZERO;
  }

  boolean isAtInfinity() {
    return Math.abs(w) < ZERO;
  }

  Point toPoint() {
    return new Point(x / w, y / w);
  }

  /** 3 unless the lines are concurrent, or the points collinear; 1 if they are all the same. */
  static int rank(List<Homogeneous> all) {
    for (Homogeneous other : all) {
      if (!other.isSameAs(all.get(0))) {
        Homogeneous common = other.cross(all.get(0)).unit();
        return all.stream().anyMatch(one -> Math.abs(one.dot(common)) > ZERO) ? 3 : 2;
      }
    }
    return Math.min(1, all.size());
  }

  private double dot(Homogeneous other) {
    return x * other.x + y * other.y + w * other.w;
  }

  private double length() {
    return Math.sqrt(dot(this));
  }
}
