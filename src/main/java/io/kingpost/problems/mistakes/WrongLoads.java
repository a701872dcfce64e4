package io.kingpost.problems.mistakes;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** A structure's loads as a student may misread them. */
final class WrongLoads {
  /** With more loads than this, leaving out each in turn would explain almost any answer. */
  private static final int MOST_LEFT_OUT = 4;

  private WrongLoads() {}

  /** The models that a rule makes of this one, the likeliest first. Some may equal it. */
  static List<Model> by(Rule rule, Model model) {
    return switch (rule) {
      case SIGN_REVERSED -> List.of(each(model, Load.class, load -> load.times(-1)));
      case COUPLE_LEFT_OUT -> List.of(without(model, Load.Moment.class::isInstance));
      case COUPLE_REVERSED -> List.of(each(model, Load.Moment.class, load -> load.times(-1)));
      case SINE_COSINE_SWAPPED -> List.of(each(model, Load.Force.class, WrongLoads::swapped));
      case TRIANGLE_AS_UNIFORM -> List.of(spread(model, WrongLoads::atPeak));
      case SLOPE_LENGTH_FOR_PLAN -> List.of(spread(model, load -> measured(model, load, false)));
      case PLAN_LENGTH_FOR_SLOPE -> List.of(spread(model, load -> measured(model, load, true)));
      case RESULTANT_MISPLACED ->
          List.of(
              spread(model, load -> valued(load, load.qEnd(), load.qStart())),
              spread(model, load -> valued(load, mean(load), mean(load))),
              spread(model, load -> atFarEnd(model, load)));
      case RESULTANT_BEFORE_CUT ->
          List.of(spread(model, load -> isOneWay(load) ? at(model, load, centroid(load)) : load));
      case LENGTH_LEFT_OUT -> List.of(spread(model, load -> perMetre(model, load)));
      case OVERHANG_IGNORED -> List.of(withoutOverhangs(model));
      case LOAD_LEFT_OUT -> eachLeftOut(model);
      default -> List.of();
    };
  }

  private static <T extends Load> Model each(Model model, Class<T> kind, Function<T, Load> change) {
    return model.withLoads(
        model.loads().stream()
            .map(load -> kind.isInstance(load) ? change.apply(kind.cast(load)) : load)
            .toList());
  }

  private static Model spread(Model model, Function<Load.Distributed, Load> change) {
    return each(model, Load.Distributed.class, change);
  }

  private static Model without(Model model, Predicate<Load> dropped) {
    return model.withLoads(model.loads().stream().filter(dropped.negate()).toList());
  }

  private static List<Model> eachLeftOut(Model model) {
    int count = model.loads().size();
    return count < 2 || count > MOST_LEFT_OUT
        ? List.of()
        : model.loads().stream().map(load -> without(model, load::equals)).toList();
  }

  private static Load swapped(Load.Force force) {
    return force.fx() * force.fy() == 0
        ? force
        : new Load.Force(
            force.place(),
            Math.copySign(force.fy(), force.fx()),
            Math.copySign(force.fx(), force.fy()));
  }

  private static Load atPeak(Load.Distributed load) {
    double peak = Math.abs(load.qStart()) > Math.abs(load.qEnd()) ? load.qStart() : load.qEnd();
    return valued(load, peak, peak);
  }

  private static Load valued(Load.Distributed load, double first, double last) {
    return new Load.Distributed(
        load.member(), first, last, load.start(), load.end(), load.direction());
  }

  /** The load on a sloping member, measured by its projection or else along it. */
  private static Load measured(Model model, Load.Distributed load, boolean projected) {
    Point axis = model.direction(model.member(load.member()));
    Load.Direction direction =
        switch (load.direction()) {
          case Y, Y_PROJECTED -> projected ? Load.Direction.Y_PROJECTED : Load.Direction.Y;
          case X, X_PROJECTED -> projected ? Load.Direction.X_PROJECTED : Load.Direction.X;
          default -> load.direction();
        };
    return axis.x() * axis.y() == 0
        ? load
        : new Load.Distributed(
            load.member(), load.qStart(), load.qEnd(), load.start(), load.end(), direction);
  }

  /** A uniform load with its whole length in the lever arm about the first support. */
  private static Load atFarEnd(Model model, Load.Distributed load) {
    if (load.qStart() != load.qEnd()) {
      return load;
    }
    Member member = model.member(load.member());
    Point pivot = model.node(model.supports().keySet().iterator().next());
    double near = model.pointAt(member, load.start()).minus(pivot).length();
    double far = model.pointAt(member, load.end()).minus(pivot).length();
    return at(model, load, far >= near ? load.end() : load.start());
  }

  private static Load perMetre(Model model, Load.Distributed load) {
    double length = (load.end() - load.start()) * perLength(model, load).length();
    return length == 0 ? load : load.times(1 / length);
  }

  /** The resultant of a load, at a distance along its member. */
  private static Load at(Model model, Load.Distributed load, double distance) {
    Point force = perLength(model, load).times(mean(load) * (load.end() - load.start()));
    return new Load.Force(new Place.OnMember(load.member(), distance), force.x(), force.y());
  }

  private static Point perLength(Model model, Load.Distributed load) {
    return load.direction().perUnitLength(model.direction(model.member(load.member())));
  }

  private static boolean isOneWay(Load.Distributed load) {
    return load.qStart() * load.qEnd() >= 0 && mean(load) != 0;
  }

  private static double mean(Load.Distributed load) {
    return (load.qStart() + load.qEnd()) / 2;
  }

  private static double centroid(Load.Distributed load) {
    double share = (load.qStart() + 2 * load.qEnd()) / (6 * mean(load));
    return load.start() + share * (load.end() - load.start());
  }

  /** An overhang is what can be pruned away from a free tip, where there are two supports. */
  private static Model withoutOverhangs(Model model) {
    Set<String> tips = new HashSet<>();
    Set<String> arms = new HashSet<>();
    boolean pruning = model.supports().size() > 1;
    while (pruning) {
      pruning = false;
      for (String node : model.nodes().keySet()) {
        List<Member> left =
            model.membersAt(node).stream().filter(one -> !arms.contains(one.name())).toList();
        if (left.size() == 1 && !model.supports().containsKey(node)) {
          tips.add(node);
          arms.add(left.get(0).name());
          pruning = true;
        }
      }
    }
    Predicate<Place> beyond =
        place ->
            place instanceof Place.OnMember on
                ? arms.contains(on.member())
                : tips.contains(((Place.AtNode) place).node());
    return without(
        model,
        load ->
            (load instanceof Load.Force force && beyond.test(force.place()))
                || (load instanceof Load.Moment couple && beyond.test(couple.place()))
                || (load instanceof Load.Distributed spread && arms.contains(spread.member())));
  }
}
