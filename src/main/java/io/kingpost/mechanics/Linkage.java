package io.kingpost.mechanics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An unstable structure as rigid links, with the exact geometry of large movements. */
final class Linkage {
  private static final int ITERATIONS = 60;

  /** An unknown of a member, and where to find the movements of the member's ends. */
  private record Link(int column, int from, int to, Point axis, double length, boolean axial) {
    Point relative(double[] movements) {
      Point moved =
          new Point(movements[to] - movements[from], movements[to + 1] - movements[from + 1]);
      return new Point(moved.dot(axis), axis.cross(moved));
    }
  }

  private final Statics statics;
  private final Elimination geometry;
  private final List<Link> links = new ArrayList<>();

  Linkage(Statics statics, Elimination geometry) {
    this.statics = statics;
    this.geometry = geometry;
    for (int column = 0; column < statics.unknowns.size(); column++) {
      Unknown unknown = statics.unknowns.get(column);
      if (unknown instanceof Unknown.Axial axial) {
        links.add(link(column, axial.member(), true));
      } else if (unknown instanceof Unknown.Bending bending && bending.shear() != 0) {
        links.add(link(column, bending.member(), false));
      }
    }
  }

  List<double[]> modes() {
    return geometry.modes();
  }

  int size() {
    return links.size() + statics.rows;
  }

  /** A movement in terms that have no units: the members' turns, and the nodes' travel. */
  double[] measure(double[] movements) {
    double[] measure = new double[size()];
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      measure[i] = link.axial ? link.relative(movements).y() / link.length : 0;
    }
    for (int row = 0; row < statics.rows; row++) {
      measure[links.size() + row] = movements[row] / statics.arm / statics.rows;
    }
    return measure;
  }

  /**
   * Makes a finite movement along a mode, corrects it until the primary structure is undeformed,
   * and gives the gap that is left at each redundant, as a share of the longest member. It is empty
   * if the movement is too large to be corrected.
   */
  Optional<double[]> gaps(double[] mode) {
    double[] correction = new double[mode.length];
    double[] movements = mode.clone();
    double settled = 1e-14 * Sparse.largest(mode);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] excess = nonlinearDeformations(movements);
      double[] next = geometry.movements(excess);
      double change = 0;
      for (int row = 0; row < mode.length; row++) {
        change = Math.max(change, Math.abs(next[row] - correction[row]));
        movements[row] = mode[row] - next[row];
      }
      correction = next;
      if (change <= settled + 1e-12 * Sparse.largest(next)) {
        return Optional.of(
            geometry.redundants().stream()
                .mapToDouble(at -> (excess[at] - statics.columns.get(at).dot(next)) / statics.arm)
                .toArray());
      }
    }
    return Optional.empty();
  }

  /** What the true deformations have beyond the linear ones. Supports slide on straight lines. */
  private double[] nonlinearDeformations(double[] movements) {
    double[] excess = new double[statics.columns.size()];
    for (Link link : links) {
      Point moved = link.relative(movements);
      double along = link.length + moved.x();
      double across = moved.y();
      excess[link.column] =
          link.axial
              ? across * across / (Math.sqrt(along * along + across * across) + along)
              : across - link.length * Math.atan2(across, along);
    }
    return excess;
  }

  private Link link(int column, Member member, boolean axial) {
    return new Link(
        column,
        statics.row(member.from()),
        statics.row(member.to()),
        statics.model.direction(member),
        statics.model.length(member),
        axial);
  }
}
