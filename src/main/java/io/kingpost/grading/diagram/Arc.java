package io.kingpost.grading.diagram;

/**
 * A segment of a key, which neither turns nor changes the way it bends.
 *
 * @param early how far it lies from its chord a third of the way along
 * @param late the same, at two thirds
 * @param smooth whether one drawn curve may run into it from the arc before
 */
public record Arc(Segment segment, double early, double late, boolean smooth) {
  /** The value at a distance along the member: exact up to cubics, and close beyond. */
  public double at(double distance) {
    double t = (distance - segment.from()) / (segment.to() - segment.from());
    return segment.chord(distance) + 4.5 * t * (1 - t) * (early * (2 - 3 * t) + late * (3 * t - 1));
  }

  public double middle() {
    return Arcs.tidy(at((segment.from() + segment.to()) / 2));
  }
}
