package io.kingpost.problems.working;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns loads into the forces and couples that stand in equations. */
final class Resultants {
  private static final double SAME = 1e-9;

  /**
   * A distributed load between two points, and its force on a unit length for an intensity of 1.
   */
  private record Spread(Point a, Point b, double first, double last, Point perLength) {
    /** The one load that the two make, if they are the same uniform load in one line. */
    Optional<Spread> joined(Spread next) {
      boolean same =
          first == last
              && next.first == first
              && next.last == first
              && perLength.minus(next.perLength).length() < SAME
              && b.minus(next.a).length() < SAME
              && b.minus(a).dot(next.b.minus(b)) > 0
              && Math.abs(b.minus(a).cross(next.b.minus(b))) < SAME;
      return same ? Optional.of(new Spread(a, next.b, first, last, perLength)) : Optional.empty();
    }

    /** As a rectangle and a triangle. */
    List<Action> actions() {
      boolean rising = Math.abs(last) > Math.abs(first);
      Point run = b.minus(a);
      double width = run.length() * perLength.length();
      Point direction = perLength.times(1 / perLength.length());
      Factor extra = Factor.of(rising ? last - first : first - last);
      return List.of(
          new Action.Push(
              a.plus(run.times(0.5)), direction, Term.of(rising ? first : last, width), 0),
          new Action.Push(
              a.plus(run.times((rising ? 2 : 1) / 3.0)),
              direction,
              new Term(null, List.of(Factor.HALF, extra, Factor.of(width))),
              0));
    }
  }

  private Resultants() {}

  static List<Action> of(Model model, List<Load> loads) {
    List<Action> actions = new ArrayList<>();
    List<Spread> spreads = new ArrayList<>();
    for (Load load : loads) {
      if (load instanceof Load.Force force) {
        actions.addAll(components(model.pointAt(force.place()), force));
      } else if (load instanceof Load.Moment couple) {
        actions.add(new Action.Turn(Term.of(couple.m())));
      } else if (load instanceof Load.Distributed spread) {
        add(spreads, model, spread);
      }
    }
    spreads.stream()
        .filter(spread -> spread.perLength.length() > 0)
        .forEach(spread -> actions.addAll(spread.actions()));
    return actions;
  }

  private static void add(List<Spread> spreads, Model model, Load.Distributed load) {
    Member member = model.member(load.member());
    Spread next =
        new Spread(
            model.pointAt(member, load.start()),
            model.pointAt(member, load.end()),
            load.qStart(),
            load.qEnd(),
            load.direction().perUnitLength(model.direction(member)));
    int last = spreads.size() - 1;
    Optional<Spread> both = last < 0 ? Optional.empty() : spreads.get(last).joined(next);
    both.ifPresentOrElse(one -> spreads.set(last, one), () -> spreads.add(next));
  }

  /** A force that was given by its size and angle is resolved in sight of the reader. */
  private static List<Action> components(Point at, Load.Force force) {
    Term across = Term.of(force.fx());
    Term up = Term.of(force.fy());
    double size = Math.hypot(force.fx(), force.fy());
    double degrees = Math.toDegrees(Math.atan2(Math.abs(force.fy()), Math.abs(force.fx())));
    long whole = Math.round(degrees);
    if (whole % 90 != 0 && Math.abs(degrees - whole) < 1e-6 && Factor.isTidy(size)) {
      String angle = " " + whole + "^\\circ";
      across = Term.of(size).times(new Factor(force.fx() / size, () -> "\\cos" + angle));
      up = Term.of(size).times(new Factor(force.fy() / size, () -> "\\sin" + angle));
    }
    return List.of(
        new Action.Push(at, FreeBody.X, across, 0), new Action.Push(at, FreeBody.Y, up, 0));
  }
}
