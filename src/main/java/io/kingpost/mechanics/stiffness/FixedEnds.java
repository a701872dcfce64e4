package io.kingpost.mechanics.stiffness;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Polynomial;
import io.kingpost.mechanics.stiffness.End.Hold;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The moments on the members' ends while every joint is locked, cause by cause. */
public final class FixedEnds {
  /** What gives an end a moment. */
  public enum Cause {
    FORCE,
    DISTRIBUTED,
    /** A couple on the member, or the known moment at one of its ends. */
    COUPLE,
    SETTLEMENT
  }

  /**
   * One cause's share of a fixed-end moment.
   *
   * @param size of the force or peak intensity across the member, the couple or the settlement
   * @param distance of a force from the end
   */
  public record Term(Cause cause, double size, double distance, double moment) {}

  private final Joints joints;
  private final Model model;
  private final Movement settled;

  FixedEnds(Joints joints, Movement settled) {
    this.joints = joints;
    this.model = joints.model();
    this.settled = settled;
    for (Load load : model.loads()) {
      if (load instanceof Load.Temperature
          || (load instanceof Load.Settlement moved && moved.rotation() != 0)) {
        throw new BadInput("this method takes no change of temperature, and no turned support");
      }
    }
  }

  /** The clockwise couple that is applied to a node. */
  double couple(String node) {
    double sum = 0;
    for (Load load : model.loads()) {
      if (load instanceof Load.Moment couple && couple.place().equals(new Place.AtNode(node))) {
        sum -= couple.m();
      }
    }
    return sum;
  }

  List<Term> terms(End end) {
    List<Term> terms = new ArrayList<>();
    Hold far = joints.hold(end.other());
    if (joints.hold(end) == Hold.PINNED || joints.hold(end) == Hold.FREE) {
      double known = known(end);
      terms.add(new Term(Cause.COUPLE, Math.abs(known), 0, known));
    } else {
      Polynomial influence = influence(end);
      model.loads().forEach(load -> term(end, influence, load).ifPresent(terms::add));
      double length = model.length(end.member());
      if (far == Hold.PINNED || far == Hold.FREE) {
        double known = known(end.other());
        terms.add(
            new Term(Cause.COUPLE, Math.abs(known), 0, known * influence.derivative().at(length)));
      }
      double chord = settled.chord(end.member());
      double moment = (far == Hold.PINNED ? -3 : -6) * end.member().ei() * chord / length;
      terms.add(new Term(Cause.SETTLEMENT, Math.abs(chord * length), 0, moment));
    }
    terms.removeIf(term -> Math.abs(term.moment()) <= 1e-12 * term.size());
    return terms;
  }

  /** The moment on an end that turns freely: what balances its node's couple and overhangs. */
  private double known(End end) {
    if (!end.member().rigidlyJoinedAt(end.near())) {
      return 0;
    }
    return couple(end.near())
        - joints.at(end.near()).stream()
            .filter(overhang -> !overhang.equals(end))
            .flatMap(overhang -> terms(overhang).stream())
            .mapToDouble(Term::moment)
            .sum();
  }

  /**
   * The end's moment for a unit force that turns clockwise about it, by the force's distance. Its
   * slope is the moment for a unit couple.
   */
  private Polynomial influence(End end) {
    double l = model.length(end.member());
    if (joints.hold(end) == Hold.GUIDED) {
      return Polynomial.of(l / 2, -1, 0.5 / l);
    }
    return switch (joints.hold(end.other())) {
      case RIGID -> Polynomial.of(0, -1, 2 / l, -1 / (l * l));
      case PINNED -> Polynomial.of(0, -1, 1.5 / l, -0.5 / (l * l));
      case GUIDED -> Polynomial.of(0, -1, 0.5 / l);
      case FREE -> Polynomial.of(0, -1);
    };
  }

  private Optional<Term> term(End end, Polynomial influence, Load load) {
    if (load instanceof Load.Moment couple && couple.place() instanceof Place.OnMember) {
      return distance(end, couple.place())
          .map(
              at ->
                  new Term(
                      Cause.COUPLE,
                      Math.abs(couple.m()),
                      at,
                      -couple.m() * influence.derivative().at(at)));
    }
    Point axis = model.direction(end.member());
    Point outward = axis.times(end.isStart() ? 1 : -1);
    Term sum = null;
    for (Load.Force force : PointLoads.of(model, load)) {
      Optional<Double> at = distance(end, force.place());
      if (at.isPresent()) {
        double across = new Point(force.fx(), force.fy()).cross(outward);
        double moment = across * influence.at(at.get()) + (sum == null ? 0 : sum.moment());
        sum = new Term(Cause.FORCE, Math.abs(across), at.get(), moment);
      }
    }
    if (sum != null && load instanceof Load.Distributed spread) {
      double peak = Math.max(Math.abs(spread.qStart()), Math.abs(spread.qEnd()));
      double across = Math.abs(spread.direction().perUnitLength(axis).cross(axis));
      return Optional.of(new Term(Cause.DISTRIBUTED, peak * across, 0, sum.moment()));
    }
    return Optional.ofNullable(sum);
  }

  /** How far a place is from an end, if the member alone carries what acts there. */
  private Optional<Double> distance(End end, Place place) {
    double length = model.length(end.member());
    if (place instanceof Place.OnMember on) {
      return on.member().equals(end.member().name())
          ? Optional.of(end.isStart() ? on.at() : length - on.at())
          : Optional.empty();
    }
    return Stream.of(end, end.other())
        .filter(tip -> joints.follows(tip) && place.equals(new Place.AtNode(tip.near())))
        .map(tip -> tip.equals(end) ? 0 : length)
        .findFirst();
  }
}
