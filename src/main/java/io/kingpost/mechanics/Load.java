package io.kingpost.mechanics;

/** Something that acts on a structure. Forces are in global axes; couples are counter-clockwise. */
public sealed interface Load {
  /** The same load, so many times as large. */
  Load times(double factor);

  /** A concentrated force. */
  record Force(Place place, double fx, double fy) implements Load {
    @Override
    public Force times(double factor) {
      return new Force(place, fx * factor, fy * factor);
    }
  }

  /** A concentrated couple. */
  record Moment(Place place, double m) implements Load {
    @Override
    public Moment times(double factor) {
      return new Moment(place, m * factor);
    }
  }

  /** A load that varies linearly between two distances along a member. */
  record Distributed(
      String member, double qStart, double qEnd, double start, double end, Direction direction)
      implements Load {
    @Override
    public Distributed times(double factor) {
      return new Distributed(member, qStart * factor, qEnd * factor, start, end, direction);
    }
  }

  /** A movement of the ground under a support. */
  record Settlement(String node, double dx, double dy, double rotation) implements Load {
    @Override
    public Settlement times(double factor) {
      return new Settlement(node, dx * factor, dy * factor, rotation * factor);
    }
  }

  /**
   * A change of temperature that is linear through a member's depth.
   *
   * @param top the change on the local +y side
   * @param depth may be 0 where top and bottom are equal
   */
  record Temperature(String member, double alpha, double top, double bottom, double depth)
      implements Load {
    @Override
    public Temperature times(double factor) {
      return new Temperature(member, alpha, top * factor, bottom * factor, depth);
    }

    /** The free strain of the member's axis. */
    public double strain() {
      return alpha * (top + bottom) / 2;
    }

    /** The free curvature, positive in the sense of a positive M. */
    public double curvature() {
      return top == bottom ? 0 : alpha * (bottom - top) / depth;
    }
  }

  /** Which way a distributed load acts, and the length that it is measured by. */
  enum Direction {
    Y,
    X,
    Y_PROJECTED,
    X_PROJECTED,
    NORMAL,
    AXIAL;

    /** The global force on a unit length of a member that runs along {@code axis}, for q = 1. */
    public Point perUnitLength(Point axis) {
      return switch (this) {
        case Y -> new Point(0, 1);
        case X -> new Point(1, 0);
        case Y_PROJECTED -> new Point(0, Math.abs(axis.x()));
        case X_PROJECTED -> new Point(Math.abs(axis.y()), 0);
        case NORMAL -> axis.normal();
        case AXIAL -> axis;
      };
    }
  }
}
