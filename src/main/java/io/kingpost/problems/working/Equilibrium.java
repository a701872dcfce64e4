package io.kingpost.problems.working;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The equations that a student could write for a structure. */
final class Equilibrium {
  private static final int MOST_BARS_CUT = 4;

  /** The extra effort of an angle or a lever arm that the figure does not give. */
  private static final double OBLIQUE = 1.5;

  /** The extra effort of each further joint in a free body, so that the smaller side is kept. */
  private static final double PER_JOINT = 0.2;

  /** Where there are dependent parts, a body of several parts is the last resort. */
  private static final double SEVERAL_PARTS = 20;

  final List<Equation> equations = new ArrayList<>();
  final List<Inspection> inspections;

  /** The words on main and dependent parts, if there are both. */
  final Optional<Text> hierarchy;

  private final Model model;

  Equilibrium(Assembly assembly) {
    model = assembly.model;
    List<FreeBody> parts = assembly.parts();
    hierarchy = Hierarchy.of(assembly, parts);
    inspections = Inspection.of(parts.stream().filter(part -> part.held.isEmpty()).toList());
    double several = hierarchy.isPresent() ? SEVERAL_PARTS : 0;
    add(assembly.of(model.nodes().keySet()), model.supports().keySet(), several);
    for (FreeBody part : parts.size() > 1 ? parts : List.<FreeBody>of()) {
      if (part.held.isEmpty()) {
        addTruss(part);
      } else {
        add(part, part.restraints.stream().map(Restraint::node).distinct().toList(), 0.1);
      }
    }
    for (Assembly.End hinge : assembly.hinges()) {
      for (FreeBody side : assembly.sides(hinge)) {
        equations.add(Equation.moments(side, hinge.node()).harder(several + 0.2));
      }
    }
    if (isTruss(model)) {
      sections().stream().map(assembly::of).forEach(this::addTruss);
    }
  }

  /** Whether every member is a bar, and every load is at a joint. */
  static boolean isTruss(Model model) {
    return model.members().values().stream().allMatch(member -> member.kind() == Member.Kind.BAR)
        && model.loads().stream()
            .allMatch(
                load ->
                    load instanceof Load.Settlement
                        || load instanceof Load.Temperature
                        || (load instanceof Load.Force force
                            && force.place() instanceof Place.AtNode));
  }

  private void add(FreeBody body, Collection<String> centres, double extra) {
    centres.forEach(centre -> equations.add(Equation.moments(body, centre).harder(extra)));
    Equation.forces(body).forEach(equation -> equations.add(equation.harder(extra)));
  }

  /** The nodes on either side of each vertical and horizontal section through a few bars. */
  private Set<Set<String>> sections() {
    Set<Set<String>> sides = new LinkedHashSet<>();
    for (Point axis : List.of(FreeBody.X, FreeBody.Y)) {
      for (Point limit : model.nodes().values()) {
        Map<Boolean, Set<String>> split =
            model.nodes().keySet().stream()
                .collect(
                    Collectors.partitioningBy(
                        node -> model.node(node).minus(limit).dot(axis) > 1e-9,
                        Collectors.toSet()));
        if (split.values().stream().allMatch(side -> side.size() > 1)) {
          sides.addAll(split.values());
        }
      }
    }
    sides.removeIf(
        side ->
            model.members().values().stream()
                    .filter(bar -> side.contains(bar.from()) != side.contains(bar.to()))
                    .count()
                > MOST_BARS_CUT);
    return sides;
  }

  /** The equations of a joint, or of one side of a section. */
  private void addTruss(FreeBody body) {
    double size = PER_JOINT * (body.nodes.size() - 1);
    List<Member> cut = body.cutBars();
    add(body, List.of(), size);
    Set<String> centres = new LinkedHashSet<>();
    for (Member bar : cut) {
      centres.addAll(List.of(bar.from(), bar.to()));
      Point axis = model.direction(bar);
      if (isInclined(axis)) {
        Point across = axis.normal();
        Supplier<Text> condition =
            () ->
                Prose.of(
                    "Forces at right angles to %s (%s)",
                    "向垂直于 %s 杆的方向（%s）投影", bar.name(), Prose.arrow(across));
        equations.add(Equation.of(body, condition, body.along(across)).harder(size + OBLIQUE));
      }
    }
    if (body.nodes.size() > 1) {
      centres.addAll(body.nodes.stream().filter(model.supports()::containsKey).sorted().toList());
      for (String centre : centres) {
        long arms = cut.stream().filter(bar -> hasObliqueArm(bar, centre)).count();
        equations.add(Equation.moments(body, centre).harder(size + OBLIQUE / 2 * arms));
      }
    }
  }

  private static boolean isInclined(Point axis) {
    return axis.x() * axis.y() != 0;
  }

  private boolean hasObliqueArm(Member bar, String centre) {
    Point axis = model.direction(bar);
    double arm = model.node(centre).minus(model.node(bar.from())).cross(axis);
    return isInclined(axis) && Math.abs(arm) > 1e-9;
  }
}
