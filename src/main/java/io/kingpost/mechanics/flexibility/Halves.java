package io.kingpost.mechanics.flexibility;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Solver;
import io.kingpost.mechanics.Support;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Cuts a structure on its vertical axis of symmetry. */
public final class Halves {
  private static final double SAME = 1e-7;

  /** How the loads on the two halves are related. */
  public enum Loading {
    SYMMETRIC,
    ANTISYMMETRIC
  }

  private Halves() {}

  /** The node at which the axis crosses the structure, if it crosses at just one. */
  public static Optional<String> axis(Model model) {
    DoubleSummaryStatistics xs =
        model.nodes().values().stream().mapToDouble(Point::x).summaryStatistics();
    List<String> middle =
        model.nodes().keySet().stream()
            .filter(node -> Math.abs(2 * model.node(node).x() - xs.getMin() - xs.getMax()) < SAME)
            .toList();
    return middle.size() == 1 && !model.supports().containsKey(middle.get(0))
        ? Optional.of(middle.get(0))
        : Optional.empty();
  }

  /**
   * The left half, solved. On the axis it has a guided support under symmetric loads and a roller
   * under antisymmetric ones, and half of any load. Nothing if it does not behave as the whole
   * does.
   */
  public static Optional<Solution> left(Solution whole, Loading loading) {
    return axis(whole.model())
        .flatMap(axis -> Solver.solveIfStable(left(whole.model(), axis, loading)))
        .filter(half -> agrees(half, whole));
  }

  private static Model left(Model model, String axis, Loading loading) {
    double limit = model.node(axis).x() + SAME;
    List<Member> members =
        model.members().values().stream()
            .filter(one -> Math.max(model.node(one.from()).x(), model.node(one.to()).x()) < limit)
            .toList();
    List<Support> supports = new ArrayList<>(model.supports().values());
    supports.add(
        Support.of(axis, loading == Loading.SYMMETRIC ? Support.Type.GUIDED : Support.Type.ROLLER));
    Model half = part(model, members, supports);
    return half.withLoads(
        half.loads().stream().map(load -> isAt(load, axis) ? load.times(0.5) : load).toList());
  }

  /** Some of a model's members, with the supports and loads that act on them. */
  static Model part(Model model, List<Member> members, Collection<Support> supports) {
    Map<String, Point> nodes = new LinkedHashMap<>(model.nodes());
    nodes.keySet().removeIf(node -> members.stream().noneMatch(member -> member.touches(node)));
    return Model.of(
        nodes,
        members,
        supports.stream().filter(support -> nodes.containsKey(support.node())).toList(),
        model.loads().stream()
            .filter(
                load ->
                    nodes.keySet().stream().anyMatch(node -> isAt(load, node))
                        || members.stream().anyMatch(member -> Primary.isOn(load, member.name())))
            .toList());
  }

  private static boolean isAt(Load load, String node) {
    Place place = new Place.AtNode(node);
    return (load instanceof Load.Force force && force.place().equals(place))
        || (load instanceof Load.Moment couple && couple.place().equals(place))
        || (load instanceof Load.Settlement moved && moved.node().equals(node));
  }

  private static boolean agrees(Solution half, Solution whole) {
    double noise = SAME * State.of(whole).size();
    for (Member member : half.model().members().values()) {
      for (Quantity quantity : Quantity.values()) {
        double gap =
            half.diagram(member.name(), quantity).at(0)
                - whole.diagram(member.name(), quantity).at(0);
        if (Math.abs(gap) > noise) {
          return false;
        }
      }
    }
    return true;
  }
}
