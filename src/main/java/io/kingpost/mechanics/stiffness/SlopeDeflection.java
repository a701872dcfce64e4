package io.kingpost.mechanics.stiffness;

import static java.util.Objects.requireNonNull;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.stiffness.Translations.Sway;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A stable frame solved for its unknowns: the joints' rotations, and then its sways. */
public final class SlopeDeflection {
  /** A multiple of each unknown, plus a constant. */
  public record Linear(List<Double> coefficients, double constant) {}

  private final Frame frame;
  private final Map<End, Linear> moments = new HashMap<>();
  private final List<Linear> equations = new ArrayList<>();
  private final List<Double> unknowns;

  public SlopeDeflection(Frame frame) {
    this.frame = frame;
    frame.joints().ends().forEach(end -> moments.put(end, expand(end)));
    for (String joint : frame.joints().turning()) {
      List<End> ends = frame.joints().at(joint);
      equations.add(sum(end -> ends.contains(end) ? 1 : 0, -frame.couple(joint)));
    }
    for (Sway sway : frame.sways()) {
      equations.add(sum(end -> sway.movement().chord(end.member()), sway.movement().work()));
    }
    unknowns = equations.isEmpty() ? List.of() : solve(equations);
  }

  private Linear expand(End end) {
    List<Double> coefficients = new ArrayList<>();
    End other = end.other();
    for (String joint : frame.joints().turning()) {
      double carried =
          joint.equals(end.far()) ? frame.stiffness(other) * frame.carryOver(other) : 0;
      coefficients.add(joint.equals(end.near()) ? frame.stiffness(end) : carried);
    }
    frame.sways().forEach(sway -> coefficients.add(frame.swayMoment(end, sway)));
    return new Linear(List.copyOf(coefficients), frame.fixedEnd(end));
  }

  private Linear sum(ToDoubleFunction<End> weights, double load) {
    double[] sums = new double[frame.joints().turning().size() + frame.sways().size()];
    double constant = load;
    for (End end : frame.joints().ends()) {
      double weight = weights.applyAsDouble(end);
      Linear moment = expression(end);
      Arrays.setAll(sums, i -> sums[i] + weight * moment.coefficients().get(i));
      constant += weight * moment.constant();
    }
    return new Linear(Arrays.stream(sums).boxed().toList(), constant);
  }

  private static List<Double> solve(List<Linear> equations) {
    int count = equations.size();
    DMatrixRMaj left = new DMatrixRMaj(count, count);
    DMatrixRMaj right = new DMatrixRMaj(count, 1);
    for (int row = 0; row < count; row++) {
      right.set(row, -equations.get(row).constant());
      for (int column = 0; column < count; column++) {
        left.set(row, column, equations.get(row).coefficients().get(column));
      }
    }
    DMatrixRMaj solved = new DMatrixRMaj(count, 1);
    if (!CommonOps_DDRM.solve(left, right, solved)) {
      throw new BadInput("the joints' equations have no single solution");
    }
    return IntStream.range(0, count).mapToObj(solved::get).toList();
  }

  /** An end's moment in terms of the unknowns. */
  public Linear expression(End end) {
    return requireNonNull(moments.get(end));
  }

  /** For each unknown, the sum that equilibrium makes zero. */
  public List<Linear> equations() {
    return Collections.unmodifiableList(equations);
  }

  public List<Double> unknowns() {
    return unknowns;
  }

  public double moment(End end) {
    Linear moment = expression(end);
    double sum = moment.constant();
    for (int i = 0; i < unknowns.size(); i++) {
      sum += moment.coefficients().get(i) * unknowns.get(i);
    }
    return sum;
  }

  /** The moments that the frame would have if it were propped against every sway. */
  public double proppedMoment(End end) {
    int count = frame.joints().turning().size();
    List<Double> rotations = count == 0 ? List.of() : solve(equations.subList(0, count));
    double sum = expression(end).constant();
    for (int i = 0; i < count; i++) {
      sum += expression(end).coefficients().get(i) * rotations.get(i);
    }
    return sum;
  }
}
