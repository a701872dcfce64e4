package io.kingpost.problems.working;

import io.kingpost.mechanics.Point;

/** A force or a couple on a free body. */
sealed interface Action {
  /** Its component along a unit vector. */
  Term along(Point axis);

  /** Its counter-clockwise moment. */
  Term about(Point centre);

  /**
   * A force of some size along a unit vector.
   *
   * @param span the length of the bar that it acts along, or 0 if there is none
   */
  record Push(Point at, Point direction, Term size, double span) implements Action {
    @Override
    public Term along(Point axis) {
      double cosine = direction.dot(axis);
      boolean ratio = span > 0 && axis.x() * axis.y() == 0;
      return size.component(ratio ? Factor.slope(cosine, span) : Factor.of(cosine));
    }

    /** An inclined bar's force slides along its line to where one component has no lever arm. */
    @Override
    public Term about(Point centre) {
      double arm = at.minus(centre).cross(direction);
      if (span > 0 && direction.x() * direction.y() != 0 && Math.abs(arm) > 1e-9) {
        for (double cosine : new double[] {direction.x(), direction.y()}) {
          if (Factor.isTidy(arm / cosine)) {
            return size.times(Factor.slope(cosine, span)).times(Factor.of(arm / cosine));
          }
        }
      }
      return size.times(Factor.of(arm));
    }
  }

  /** A counter-clockwise couple. */
  record Turn(Term size) implements Action {
    @Override
    public Term along(Point axis) {
      return size.times(Factor.of(0));
    }

    @Override
    public Term about(Point centre) {
      return size;
    }
  }
}
