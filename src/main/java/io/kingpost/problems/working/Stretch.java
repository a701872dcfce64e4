package io.kingpost.problems.working;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Side;
import java.util.Optional;

/**
 * The stretch of a member between two distances.
 *
 * @param closed whether it bears a concentrated load that stands at its very end
 */
record Stretch(double from, double to, boolean closed) {
  static final double SLACK = 1e-9;
  static final Stretch WHOLE =
      new Stretch(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);

  /** What lies on one side of a cut. At an end, a cut with no side is just inside the member. */
  static Stretch beside(double at, Side side, double length, boolean start) {
    boolean before = side == Side.BEFORE || (side == Side.UNSAID && at >= length - SLACK);
    return start ? new Stretch(WHOLE.from, at, !before) : new Stretch(at, WHOLE.to, before);
  }

  /** Whether it runs to the member's start, or else to its end. */
  boolean reaches(boolean start) {
    return Double.isInfinite(start ? from : to);
  }

  boolean bears(double at) {
    double slack = closed ? SLACK : -SLACK;
    return from - slack < at && at < to + slack;
  }

  /** As much of a load as stands on it. */
  Optional<Load> share(Load.Distributed load) {
    double start = Math.max(load.start(), from);
    double end = Math.min(load.end(), to);
    if (end - start < SLACK) {
      return Optional.empty();
    }
    double slope = (load.qEnd() - load.qStart()) / (load.end() - load.start());
    double first = load.qStart() + slope * (start - load.start());
    double last = load.qEnd() - slope * (load.end() - end);
    return Optional.of(
        new Load.Distributed(load.member(), first, last, start, end, load.direction()));
  }
}
