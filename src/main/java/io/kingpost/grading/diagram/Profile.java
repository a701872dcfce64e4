package io.kingpost.grading.diagram;

import io.kingpost.mechanics.Diagram;
import java.util.List;

/** The true diagram along one member. A span is the stretch between two neighbouring sections. */
public record Profile(Axis axis, List<Arc> arcs) {
  /** A jump or kink that the axis has no section for gets one, so that it can be drawn. */
  public static Profile of(Axis axis, Diagram diagram, double noise) {
    List<Arc> arcs = Arcs.of(diagram, noise);
    List<Double> breaks =
        arcs.stream().filter(arc -> !arc.smooth()).map(arc -> arc.segment().from()).toList();
    return new Profile(axis.with(breaks), arcs);
  }

  public Profile negated() {
    return new Profile(
        axis,
        arcs.stream()
            .map(arc -> new Arc(arc.segment().negated(), -arc.early(), -arc.late(), arc.smooth()))
            .toList());
  }

  public int spans() {
    return axis.sections().size() - 1;
  }

  /** A span as one segment, curved the way that most of it is. */
  public Segment span(int index) {
    double from = axis.sections().get(index);
    double to = axis.sections().get(index + 1);
    double above = share(Curve.ABOVE, from, to);
    double below = share(Curve.BELOW, from, to);
    Curve curve = above + below == 0 ? Curve.STRAIGHT : above >= below ? Curve.ABOVE : Curve.BELOW;
    return new Segment(from, to, after(from), before(to), curve);
  }

  double after(double at) {
    return near(at, axis.slack());
  }

  double before(double at) {
    return near(at, -axis.slack());
  }

  private double near(double at, double slack) {
    for (Arc arc : arcs) {
      if (at + slack < arc.segment().to()) {
        Segment segment = arc.segment();
        boolean atEnd = Math.abs(at - segment.to()) <= Math.abs(slack);
        return atEnd
            ? segment.end()
            : at - segment.from() <= Math.abs(slack) ? segment.start() : arc.at(at);
      }
    }
    return arcs.get(arcs.size() - 1).segment().end();
  }

  /** How much of a stretch has this curve, from 0 to 1. */
  double share(Curve curve, double from, double to) {
    double covered = 0;
    for (Arc arc : arcs) {
      double overlap = Math.min(to, arc.segment().to()) - Math.max(from, arc.segment().from());
      if (arc.segment().curve() == curve && overlap > Axis.SAME * (to - from)) {
        covered += overlap;
      }
    }
    return covered / (to - from);
  }

  /** Whether a stretch has no jump or kink inside it. */
  boolean runsSmoothly(double from, double to) {
    for (Arc arc : arcs) {
      if (!arc.smooth() && startsInside(arc, from, to)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a stretch has no extreme or inflection inside it. */
  boolean runsPlainly(double from, double to) {
    return arcs.stream().noneMatch(arc -> startsInside(arc, from, to));
  }

  private boolean startsInside(Arc arc, double from, double to) {
    double at = arc.segment().from();
    return at > from + axis.slack() && at < to - axis.slack();
  }
}
