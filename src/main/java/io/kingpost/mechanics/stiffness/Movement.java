package io.kingpost.mechanics.stiffness;

import static java.util.Objects.requireNonNull;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import java.util.Map;

/** A translation of every node of a frame whose joints have all been made hinges. */
public record Movement(Model model, Map<String, Point> nodes) {
  public Point of(String node) {
    return requireNonNull(nodes.get(node));
  }

  /** The clockwise rotation of a member's chord. */
  public double chord(Member member) {
    double across = of(member.to()).minus(of(member.from())).cross(model.direction(member));
    return Math.abs(across) < 1e-12 ? 0 : across / model.length(member);
  }

  /** The work that the model's loads do in it. */
  public double work() {
    double work = 0;
    for (Load load : model.loads()) {
      for (Load.Force force : PointLoads.of(model, load)) {
        work += at(force.place()).dot(new Point(force.fx(), force.fy()));
      }
      if (load instanceof Load.Moment couple && couple.place() instanceof Place.OnMember on) {
        work -= couple.m() * chord(model.member(on.member()));
      }
    }
    return work;
  }

  private Point at(Place place) {
    if (place instanceof Place.OnMember on) {
      Member member = model.member(on.member());
      double share = on.at() / model.length(member);
      return of(member.from()).times(1 - share).plus(of(member.to()).times(share));
    }
    return of(((Place.AtNode) place).node());
  }
}
