package io.kingpost.mechanics.flexibility;

import static java.util.Objects.requireNonNull;

import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Clapeyron's equations for a level continuous beam on supports that do not yield.
 *
 * @param moments at each support in turn, sagging positive
 * @param unknown the supports, by index, that have an equation
 * @param simple the spans, each simply supported under its own loads
 * @param primary the whole beam, hinged at the supports that have an equation
 */
public record ThreeMoment(
    List<Span> spans,
    List<Double> moments,
    List<Integer> unknown,
    Solution simple,
    Primary primary) {
  /**
   * The beam between two supports.
   *
   * @param left six times the moment of its simple diagram about its far end, over its length: the
   *     load term of the equation at its left end
   */
  public record Span(String from, String to, double length, double ei, double left, double right) {}

  /** Nothing unless the model is such a beam, with two spans or more, each of one stiffness. */
  public static Optional<ThreeMoment> of(Model model) {
    List<Member> chain =
        model.members().values().stream()
            .sorted(Comparator.comparingDouble(one -> model.node(one.from()).x()))
            .toList();
    if (model.supports().size() < 3 || !isPlainBeam(model, chain)) {
      return Optional.empty();
    }
    List<List<Member>> bays = new ArrayList<>();
    for (Member member : chain) {
      if (model.supports().containsKey(member.from())) {
        bays.add(new ArrayList<>());
      }
      if (!bays.isEmpty()) {
        bays.get(bays.size() - 1).add(member);
      }
    }
    bays.removeIf(bay -> !model.supports().containsKey(last(bay).to()));
    if (bays.stream()
        .anyMatch(bay -> bay.stream().mapToDouble(Member::ei).distinct().count() > 1)) {
      return Optional.empty();
    }
    List<Query> ends = new ArrayList<>();
    bays.forEach(bay -> ends.add(Query.onMember(Query.Kind.M, bay.get(0).name(), 0, Side.UNSAID)));
    Member end = last(last(bays));
    ends.add(Query.onMember(Query.Kind.M, end.name(), model.length(end), Side.UNSAID));
    List<Integer> unknown = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      String node = i < bays.size() ? bays.get(i).get(0).from() : end.to();
      if ((i > 0 && i < bays.size())
          || requireNonNull(model.supports().get(node)).holdsRotation()) {
        unknown.add(i);
      }
    }
    return Primary.of(model, unknown.stream().map(ends::get).toList())
        .flatMap(primary -> solve(primary, bays, ends, unknown));
  }

  /** The factors of the moments at the supports before, at and after one, each over EI. */
  public double[] factors(int support) {
    double before = support == 0 ? 0 : spans.get(support - 1).length / spans.get(support - 1).ei;
    double after = support == spans.size() ? 0 : spans.get(support).length / spans.get(support).ei;
    return new double[] {before, 2 * (before + after), after};
  }

  /** The right side of a support's equation, over EI. */
  public double loadTerm(int support) {
    double before = support == 0 ? 0 : spans.get(support - 1).right / spans.get(support - 1).ei;
    double after = support == spans.size() ? 0 : spans.get(support).left / spans.get(support).ei;
    return 0 - before - after;
  }

  public String node(int support) {
    return support == spans.size() ? last(spans).to : spans.get(support).from;
  }

  private static Optional<ThreeMoment> solve(
      Primary primary, List<List<Member>> bays, List<Query> ends, List<Integer> unknown) {
    Solution simple = Solver.solve(simpleSpans(primary.released(), bays));
    List<Span> spans = bays.stream().map(bay -> span(simple, bay)).toList();
    State loaded = primary.loaded();
    List<Double> moments = new ArrayList<>(ends.stream().map(loaded::value).toList());
    ThreeMoment posed = new ThreeMoment(spans, moments, unknown, simple, primary);
    double[][] matrix = new double[unknown.size()][unknown.size()];
    double[] sides = new double[unknown.size()];
    for (int row = 0; row < sides.length; row++) {
      int support = unknown.get(row);
      sides[row] = posed.loadTerm(support);
      for (int near = Math.max(0, support - 1);
          near <= Math.min(spans.size(), support + 1);
          near++) {
        double factor = posed.factors(support)[near - support + 1];
        if (unknown.contains(near)) {
          matrix[row][unknown.indexOf(near)] = factor;
        } else {
          sides[row] -= factor * moments.get(near);
        }
      }
    }
    return ForceMethod.solve(matrix, sides)
        .map(
            found -> {
              List<Double> all = new ArrayList<>(moments);
              IntStream.range(0, found.size())
                  .forEach(row -> all.set(unknown.get(row), found.get(row)));
              return new ThreeMoment(
                  spans, List.copyOf(all), List.copyOf(unknown), simple, primary);
            });
  }

  private static Span span(Solution simple, List<Member> bay) {
    Model model = simple.model();
    double origin = model.node(bay.get(0).from()).x();
    double length = model.node(last(bay).to()).x() - origin;
    double area = 0;
    double moment = 0;
    for (Member member : bay) {
      double start = model.node(member.from()).x() - origin;
      for (Diagram.Piece piece : simple.diagram(member.name(), Quantity.M).pieces()) {
        for (Area part : Area.of(piece, piece.from(), piece.to(), 0)) {
          area += part.size();
          moment += part.size() * (start + piece.from() + part.centroid() * part.width());
        }
      }
    }
    return new Span(
        bay.get(0).from(),
        last(bay).to(),
        length,
        bay.get(0).ei(),
        6 * (area - moment / length),
        6 * moment / length);
  }

  /** The hinged beam with its overhangs left off. */
  private static Model simpleSpans(Model hinged, List<List<Member>> bays) {
    List<Member> members =
        bays.stream().flatMap(List::stream).map(one -> hinged.member(one.name())).toList();
    return Halves.part(hinged, members, hinged.supports().values());
  }

  private static boolean isPlainBeam(Model model, List<Member> chain) {
    for (int i = 0; i < chain.size(); i++) {
      Member member = chain.get(i);
      Point axis = model.direction(member);
      if (axis.y() != 0
          || axis.x() < 0
          || member.hingedStart()
          || member.hingedEnd()
          || (i > 0 && !chain.get(i - 1).to().equals(member.from()))) {
        return false;
      }
    }
    for (Load load : model.loads()) {
      if (VirtualWork.isImposed(load)
          || (load instanceof Load.Moment couple
              && model.supports().keySet().stream()
                  .anyMatch(
                      node ->
                          model.node(node).minus(model.pointAt(couple.place())).length() < 1e-9))) {
        return false;
      }
    }
    return model.supports().values().stream()
        .allMatch(
            one ->
                one.kx() + one.ky() + one.kr() == 0
                    && switch (one.type()) {
                      case PIN -> true;
                      case ROLLER -> one.direction().x() == 0;
                      case FIXED -> model.membersAt(one.node()).size() == 1;
                      default -> false;
                    });
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }
}
