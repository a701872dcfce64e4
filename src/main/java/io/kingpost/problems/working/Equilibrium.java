package io.kingpost.problems.working;

import io.kingpost.figures.Notation;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Side;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Lists the equations that a student could write for a structure. */
final class Equilibrium {
  private static final int MOST_BARS_CUT = 4;

  /** The extra effort of an angle or a lever arm that the figure does not give. */
  private static final double OBLIQUE = 1.5;

  /** The extra effort of each further joint in a free body, so that the smaller side is kept. */
  private static final double PER_JOINT = 0.2;

  private Equilibrium() {}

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

  static List<Equation> of(Model model, Notation notation) {
    Supplier<Text> name = () -> new Text("Whole structure", "取整体");
    FreeBody whole = FreeBody.of(model, model.nodes().keySet());
    List<Equation> equations = new ArrayList<>();
    for (String support : model.supports().keySet()) {
      equations.add(Equation.moments(name, whole, model, support));
    }
    equations.addAll(Equation.forces(name, whole));
    if (isTruss(model)) {
      for (String node : model.nodes().keySet()) {
        equations.addAll(truss(model, Set.of(node), notation));
      }
      for (Set<String> side : sides(model)) {
        equations.addAll(truss(model, side, notation));
      }
    } else {
      model.members().values().forEach(member -> equations.addAll(hinges(model, member)));
    }
    return equations;
  }

  /** No moment crosses a hinge, so each side of it balances about it. */
  private static List<Equation> hinges(Model model, Member member) {
    List<Equation> equations = new ArrayList<>();
    for (String node : List.of(member.from(), member.to())) {
      if (member.rigidlyJoinedAt(node)) {
        continue;
      }
      double at = node.equals(member.from()) ? 0 : model.length(member);
      for (boolean startSide : List.of(true, false)) {
        FreeBody.beside(model, member, at, Side.UNSAID, startSide)
            .map(body -> Equation.moments(() -> besideHinge(body, node), body, model, node))
            .ifPresent(equations::add);
      }
    }
    return equations;
  }

  private static Text besideHinge(FreeBody body, String hinge) {
    Set<String> nodes = new HashSet<>(body.nodes());
    nodes.add(hinge);
    String name = new FreeBody(nodes, List.of()).name();
    return new Text(
        "Part " + name + " (no moment at hinge " + hinge + ")",
        "取 " + name + " 部分（铰 " + hinge + " 处弯矩为零）");
  }

  /** The nodes on either side of each vertical and horizontal section. */
  private static Set<Set<String>> sides(Model model) {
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
    return sides;
  }

  /** The equations of a joint, or of one side of a section, with the cut bars in tension. */
  private static List<Equation> truss(Model model, Set<String> nodes, Notation notation) {
    List<Member> cut =
        model.members().values().stream()
            .filter(bar -> nodes.contains(bar.from()) != nodes.contains(bar.to()))
            .toList();
    boolean joint = nodes.size() == 1;
    if (!joint && cut.size() > MOST_BARS_CUT) {
      return List.of();
    }
    FreeBody body =
        FreeBody.of(model, nodes)
            .with(cut.stream().map(bar -> tension(model, bar, nodes, notation)).toList());
    Supplier<Text> name =
        () -> joint ? new Text("Joint " + body.name(), "取结点 " + body.name()) : section(body, cut);
    List<Equation> equations = new ArrayList<>(Equation.forces(name, body));
    Set<String> centres = new LinkedHashSet<>(model.supports().keySet());
    for (Member bar : cut) {
      centres.addAll(List.of(bar.from(), bar.to()));
      Point axis = model.direction(bar);
      if (isInclined(axis)) {
        equations.add(
            Equation.of(() -> across(name.get(), bar), body.along(axis.normal()), 1 + OBLIQUE));
      }
    }
    if (!joint) {
      for (String centre : centres) {
        long obliqueArms = cut.stream().filter(bar -> hasObliqueArm(model, bar, centre)).count();
        equations.add(Equation.moments(name, body, model, centre).harder(OBLIQUE * obliqueArms));
      }
    }
    equations.replaceAll(equation -> equation.harder(PER_JOINT * (nodes.size() - 1)));
    return equations;
  }

  private static boolean isInclined(Point axis) {
    return axis.x() * axis.y() != 0;
  }

  private static boolean hasObliqueArm(Model model, Member bar, String centre) {
    Point axis = model.direction(bar);
    double arm = model.node(centre).minus(model.node(bar.from())).cross(axis);
    return isInclined(axis) && Math.abs(arm) > 1e-9;
  }

  private static Action tension(Model model, Member bar, Set<String> nodes, Notation notation) {
    boolean start = nodes.contains(bar.from());
    return new Action.Push(
        model.node(start ? bar.from() : bar.to()),
        model.direction(bar).times(start ? 1 : -1),
        Term.of(Symbols.barForce(bar, notation)));
  }

  private static Text section(FreeBody body, List<Member> cut) {
    List<String> bars = cut.stream().map(Member::name).toList();
    return new Text(
        "Cut " + String.join(", ", bars) + " and keep part " + body.name(),
        "截断 " + String.join("、", bars) + " 杆，取 " + body.name() + " 部分");
  }

  private static Text across(Text body, Member bar) {
    return new Text(
        body.en() + ", forces at right angles to " + bar.name(),
        body.zh() + "，向垂直于 " + bar.name() + " 杆的方向投影");
  }
}
