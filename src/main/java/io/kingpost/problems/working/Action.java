package io.kingpost.problems.working;

import io.kingpost.mechanics.Point;

/** A force or a couple on a free body. */
sealed interface Action {
  /** Its component along a unit vector. */
  Term along(Point axis);

  /** Its counter-clockwise moment. */
  Term about(Point centre);

  /** A force of some size along a unit vector. */
  record Push(Point at, Point direction, Term size) implements Action {
    @Override
    public Term along(Point axis) {
      return size.component(direction.dot(axis));
    }

    @Override
    public Term about(Point centre) {
      return size.times(at.minus(centre).cross(direction));
    }
  }

  /** A counter-clockwise couple. */
  record Turn(Term size) implements Action {
    @Override
    public Term along(Point axis) {
      return size.times(0);
    }

    @Override
    public Term about(Point centre) {
      return size;
    }
  }
}
