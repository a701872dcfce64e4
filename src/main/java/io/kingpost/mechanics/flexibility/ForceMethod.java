package io.kingpost.mechanics.flexibility;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The equations of compatibility of a primary structure, and the redundants that satisfy them.
 *
 * @param flexibilities the movement along each redundant under each unit redundant
 * @param gaps the movement along each redundant under the loads, settlements and temperatures
 * @param imposed the movement of the ground along each redundant
 */
public record ForceMethod(
    Primary primary,
    State loaded,
    List<State> units,
    List<List<VirtualWork>> flexibilities,
    List<VirtualWork> gaps,
    List<Double> imposed,
    List<Double> redundants) {
  private static final double SINGULAR = 1e-9;

  /** Nothing where rigid members leave the equations without one solution. */
  public static Optional<ForceMethod> of(Primary primary) {
    Model model = primary.whole();
    Model elastic = isRigidTruss(model) ? stretching(model) : model;
    State loaded = primary.loaded();
    List<State> units = primary.redundants().stream().map(primary::unit).toList();
    List<List<VirtualWork>> flexibilities = new ArrayList<>();
    List<VirtualWork> gaps = new ArrayList<>();
    List<Double> imposed = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      State unit = units.get(i);
      Query redundant = primary.redundants().get(i);
      flexibilities.add(
          units.stream().map(other -> VirtualWork.elastic(elastic, unit, other)).toList());
      VirtualWork all = VirtualWork.of(elastic, unit, loaded);
      Predicate<Term> own =
          term -> term instanceof Term.Shift shift && shift.reaction().equals(redundant);
      gaps.add(new VirtualWork(all.terms().stream().filter(own.negate()).toList()));
      imposed.add(0 - all.total(own));
      if (flexibilities.get(i).get(i).terms().isEmpty() && !isIdle(model, unit, units, loaded)) {
        return Optional.empty();
      }
    }
    int count = units.size();
    double[][] matrix = new double[count][count];
    double[] sides = new double[count];
    for (int i = 0; i < count; i++) {
      matrix[i] = flexibilities.get(i).stream().mapToDouble(VirtualWork::total).toArray();
      sides[i] = matrix[i][i] == 0 ? 0 : imposed.get(i) - gaps.get(i).total();
      matrix[i][i] = matrix[i][i] == 0 ? 1 : matrix[i][i];
    }
    return solve(matrix, sides)
        .map(found -> new ForceMethod(primary, loaded, units, flexibilities, gaps, imposed, found));
  }

  /** A reaction or an internal force, by superposition. */
  public double value(Query query) {
    double value = loaded.value(query);
    for (int i = 0; i < units.size(); i++) {
      value += units.get(i).value(query) * redundants.get(i);
    }
    return value;
  }

  /** Solves symmetric equations, scaled to a unit diagonal so that singular ones can be told. */
  static Optional<List<Double>> solve(double[][] matrix, double[] sides) {
    int count = sides.length;
    DMatrixRMaj scaled = new DMatrixRMaj(count, count);
    DMatrixRMaj right = new DMatrixRMaj(count, 1);
    for (int i = 0; i < count; i++) {
      right.set(i, sides[i] / Math.sqrt(matrix[i][i]));
      for (int j = 0; j < count; j++) {
        scaled.set(i, j, matrix[i][j] / Math.sqrt(matrix[i][i] * matrix[j][j]));
      }
    }
    DMatrixRMaj found = new DMatrixRMaj(count, 1);
    if (CommonOps_DDRM.det(scaled) < SINGULAR || !CommonOps_DDRM.solve(scaled, right, found)) {
      return Optional.empty();
    }
    double noise = 1e-11 * CommonOps_DDRM.elementMaxAbs(found);
    return Optional.of(
        IntStream.range(0, count)
            .mapToObj(
                i -> Math.abs(found.get(i)) <= noise ? 0 : found.get(i) / Math.sqrt(matrix[i][i]))
            .toList());
  }

  /** A truss with no stiffness given, whose bars are then all alike. */
  private static boolean isRigidTruss(Model model) {
    return model.members().values().stream()
            .allMatch(one -> one.kind() == Member.Kind.BAR && one.axiallyRigid())
        && model.supports().values().stream().allMatch(one -> one.kx() + one.ky() == 0)
        && model.loads().stream().noneMatch(VirtualWork::isImposed);
  }

  private static Model stretching(Model model) {
    List<Member> members =
        model.members().values().stream().map(one -> one.withStiffness(one.ei(), 1)).toList();
    return Model.of(model.nodes(), members, model.supports().values(), model.loads());
  }

  /** Whether a redundant that only stretches rigid members is zero, as nothing else loads them. */
  private static boolean isIdle(Model model, State unit, List<State> units, State loaded) {
    Model stretching = stretching(model);
    return Stream.concat(Stream.of(loaded), units.stream().filter(other -> !other.equals(unit)))
        .allMatch(other -> VirtualWork.elastic(stretching, unit, other).terms().isEmpty());
  }
}
