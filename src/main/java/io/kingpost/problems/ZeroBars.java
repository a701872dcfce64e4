package io.kingpost.problems;

import static java.util.stream.Collectors.joining;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Support;
import io.kingpost.problems.working.Working;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds zero-force bars as a textbook does, by looking at joints. Where all the other forces on a
 * joint lie along one line, a bar off that line has nothing to balance it.
 */
final class ZeroBars {
  private static final double PARALLEL = 1e-10;

  private final Model model;
  private final Map<String, Text> found = new LinkedHashMap<>();

  /** A force on a joint, of which only the line is known. */
  private record Pull(Text name, Point line) {
    boolean isAlong(Point other) {
      return Math.abs(line.cross(other)) <= PARALLEL * line.length() * other.length();
    }
  }

  private ZeroBars(Model model) {
    this.model = model;
  }

  /** The reason for each bar, in an order in which each rests only on those before it. */
  static Map<String, Text> of(Model model) {
    ZeroBars search = new ZeroBars(model);
    int known = -1;
    while (Working.isTruss(model) && known < search.found.size()) {
      known = search.found.size();
      model.nodes().keySet().forEach(search::inspect);
    }
    return search.found;
  }

  private void inspect(String joint) {
    List<Member> live =
        model.membersAt(joint).stream().filter(bar -> !found.containsKey(bar.name())).toList();
    List<Pull> outer = outerForces(joint);
    List<Member> idle = new ArrayList<>();
    List<Pull> rest = List.of();
    for (Member bar : live) {
      List<Pull> others = new ArrayList<>();
      live.stream()
          .filter(other -> !other.equals(bar))
          .forEach(other -> others.add(new Pull(Text.of(other.name()), model.direction(other))));
      others.addAll(outer);
      if (others.stream()
          .allMatch(one -> one.isAlong(others.get(0).line) && !one.isAlong(model.direction(bar)))) {
        idle.add(bar);
        rest = others;
      }
    }
    if (!idle.isEmpty()) {
      Text step = located(joint, reason(idle, rest));
      idle.forEach(bar -> found.put(bar.name(), step));
    }
  }

  private List<Pull> outerForces(String joint) {
    List<Pull> forces = new ArrayList<>();
    for (Load load : model.loads()) {
      if (load instanceof Load.Force force
          && (force.fx() != 0 || force.fy() != 0)
          && model.pointAt(force.place()).equals(model.node(joint))) {
        forces.add(new Pull(new Text("the load", "荷载"), new Point(force.fx(), force.fy())));
      }
    }
    Support support = model.supports().get(joint);
    if (support != null) {
      Text name = new Text("the reaction", "支座反力");
      forces.add(new Pull(name, support.direction()));
      if (support.type() != Support.Type.ROLLER || support.kx() != 0 || support.ky() != 0) {
        forces.add(new Pull(name, support.direction().normal()));
      }
    }
    return forces;
  }

  private static Text reason(List<Member> idle, List<Pull> others) {
    String bar = idle.get(0).name();
    if (idle.size() > 1) {
      String second = idle.get(1).name();
      return new Text(
          "only %s and %s act, and they are not in line, so neither carries a force."
              .formatted(bar, second),
          "只有不共线的 %s、%s 两杆且无荷载，故两杆均为零杆。".formatted(bar, second));
    }
    if (others.isEmpty()) {
      return new Text(
          "only %s is left, so it carries no force.".formatted(bar),
          "只剩 %s 一杆且无荷载，故为零杆。".formatted(bar));
    }
    String english = others.stream().map(one -> one.name.en()).collect(joining(" and "));
    String chinese = others.stream().map(one -> one.name.zh()).collect(joining("、"));
    return new Text(
        "%s are in line. Only %s acts across that line, so it carries no force."
            .formatted(english, bar),
        "%s 共线，垂直于该线的方向上只有 %s 杆，故 %s 为零杆。".formatted(chinese, bar, bar));
  }

  private Text located(String joint, Text reason) {
    List<String> gone =
        model.membersAt(joint).stream().map(Member::name).filter(found::containsKey).toList();
    String english = gone.isEmpty() ? "" : "with no force in " + String.join(" or ", gone) + ", ";
    String chinese = gone.isEmpty() ? "" : "去掉零杆 " + String.join("、", gone) + " 后，";
    return new Text(
        "At joint " + joint + ", " + english + reason.en(),
        "结点 " + joint + "：" + chinese + reason.zh());
  }
}
