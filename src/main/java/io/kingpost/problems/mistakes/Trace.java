package io.kingpost.problems.mistakes;

import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Quantity;
import io.kingpost.mechanics.Solution;
import io.kingpost.mechanics.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One internal force at stations along every member, by which two diagrams are told apart. */
public record Trace(Solution solution, Quantity quantity, List<Double> values) {
  /** Two diagrams differ somewhere by this share of the larger one's peak. */
  private static final double APART = 0.15;

  private static final int STATIONS = 12;

  public static Trace of(Solution solution, Quantity quantity) {
    List<Double> values = new ArrayList<>();
    for (String member : solution.model().members().keySet()) {
      Diagram diagram = solution.diagram(member, quantity);
      for (int i = 0; i <= STATIONS; i++) {
        values.add(diagram.at(diagram.length() * i / STATIONS));
      }
    }
    return new Trace(solution, quantity, values);
  }

  public double peak() {
    return values.stream().mapToDouble(Math::abs).max().orElse(0);
  }

  /** The same diagram with every sign reversed. */
  public Trace reversed() {
    return of(Solver.solve(WrongLoads.by(Rule.SIGN_REVERSED, solution.model()).get(0)), quantity);
  }

  /** Whether they clearly differ, by more than the rounding noise. */
  public boolean isApartFrom(Trace other, double noise) {
    double gap = Math.max(noise, APART * Math.max(peak(), other.peak()));
    return IntStream.range(0, values.size())
        .anyMatch(i -> Math.abs(values.get(i) - other.values.get(i)) > gap);
  }
}
