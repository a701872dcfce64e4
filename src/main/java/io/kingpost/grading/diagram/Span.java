package io.kingpost.grading.diagram;

import java.util.ArrayList;
import java.util.List;

/**
 * One span of a key, with the drawn segments that lie on it. Drawings are compared span by span, so
 * it does not matter where else they break.
 */
record Span(Profile profile, int index, Segment truth, List<Segment> drawn) {
  /** Across an inflection, a curve is right if about half of the stretch bends that way. */
  private static final double ENOUGH = 0.45;

  static Span of(Profile profile, int index, Sketch sketch) {
    Segment truth = profile.span(index);
    double slack = profile.axis().slack();
    List<Segment> drawn = new ArrayList<>();
    for (Segment segment : sketch.on(profile.axis())) {
      if (segment.to() > truth.from() + slack && segment.from() < truth.to() - slack) {
        drawn.add(segment);
      }
    }
    return new Span(profile, index, truth, drawn);
  }

  /** Whether the drawing covers all of it. */
  boolean isDrawn() {
    double done = truth.from();
    for (Segment segment : drawn) {
      if (segment.from() > done + profile.axis().slack()) {
        return false;
      }
      done = segment.to();
    }
    return done >= truth.to() - profile.axis().slack();
  }

  /** The drawn value at its start. {@code ratio} is the drawing's scale over the key's. */
  double start(double ratio) {
    return valueOn(drawn.get(0), truth.from(), ratio);
  }

  double end(double ratio) {
    return valueOn(drawn.get(drawn.size() - 1), truth.to(), ratio);
  }

  /** An answer does not say how far a curve bulges, so a right curve bulges as the key does. */
  private double valueOn(Segment segment, double at, double ratio) {
    if (at <= segment.from()) {
      return segment.start();
    }
    if (at >= segment.to()) {
      return segment.end();
    }
    if (segment.curve() == Curve.STRAIGHT || !fits(segment)) {
      return segment.chord(at);
    }
    double t = (at - segment.from()) / (segment.to() - segment.from());
    double chord = (1 - t) * profile.after(segment.from()) + t * profile.before(segment.to());
    return segment.chord(at) + ratio * (profile.after(at) - chord);
  }

  /** The curve of a drawn segment that is wrong, or else the key's own. */
  Curve curve() {
    for (Segment segment : drawn) {
      if (segment.curve() != truth.curve() && !fits(segment)) {
        return segment.curve();
      }
    }
    return truth.curve();
  }

  boolean hasRightCurve() {
    for (Segment segment : drawn) {
      boolean straight = segment.curve() == Curve.STRAIGHT;
      if (straight ? truth.curve() != Curve.STRAIGHT : !fits(segment)) {
        return false;
      }
    }
    return true;
  }

  private boolean fits(Segment segment) {
    return profile.runsSmoothly(segment.from(), segment.to())
        && profile.share(segment.curve(), segment.from(), segment.to()) >= ENOUGH;
  }
}
