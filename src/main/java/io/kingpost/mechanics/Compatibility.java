package io.kingpost.mechanics;

import io.kingpost.input.BadInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Chooses the redundant forces of a structure so that its parts fit together. */
final class Compatibility {
  private static final double MISFIT = 1e-9;
  private static final int NAMED = 6;

  private final Statics statics;
  private final List<double[]> elasticStates = new ArrayList<>();

  /** States of self-stress in rigid members and rigid supports alone. */
  private final List<double[]> rigidStates = new ArrayList<>();

  Compatibility(Statics statics, Elimination primary) {
    this.statics = statics;
    for (int redundant : primary.redundants()) {
      boolean rigid = statics.unknowns.get(redundant).flexibility() == 0;
      (rigid ? rigidStates : elasticStates).add(primary.selfStress(redundant));
    }
  }

  /**
   * Adds self-stress to forces that are already in equilibrium. The elastic states take the least
   * complementary energy. The rigid ones store none in the limit, and take the least sum of N²L.
   *
   * @param initial the deformations that the loads cause while every unknown is zero
   * @param imposed the size of the largest settlement or free expansion
   */
  void fit(double[] forces, double[] initial, double imposed) {
    double[] flexibilities = new double[forces.length];
    double[] rigidLengths = new double[forces.length];
    for (int column = 0; column < forces.length; column++) {
      Unknown unknown = statics.unknowns.get(column);
      flexibilities[column] = unknown.flexibility();
      if (unknown instanceof Unknown.Axial axial && unknown.flexibility() == 0) {
        rigidLengths[column] = statics.model.length(axial.member());
      }
    }
    for (double[] state : rigidStates) {
      double misfit = compress(state).dot(initial);
      if (Math.abs(misfit) > MISFIT * imposed * Sparse.largest(state)) {
        throw infinite(rigidLengths, initial);
      }
    }
    minimise(elasticStates, flexibilities, initial, forces);
    minimise(rigidStates, rigidLengths, new double[forces.length], forces);
  }

  /** Solves the flexibility equations, scaled to a unit diagonal. */
  private static void minimise(
      List<double[]> states, double[] flexibilities, double[] initial, double[] forces) {
    int count = states.size();
    if (count == 0) {
      return;
    }
    List<Sparse> sparse = states.stream().map(Compatibility::compress).toList();
    DMatrixRMaj matrix = new DMatrixRMaj(count, count);
    DMatrixRMaj gaps = new DMatrixRMaj(count, 1);
    double[] scales = new double[count];
    double[] loaded = deformations(flexibilities, forces, initial);
    for (int i = 0; i < count; i++) {
      double[] unit = deformations(flexibilities, states.get(i), new double[forces.length]);
      scales[i] = 1 / Math.sqrt(sparse.get(i).dot(unit));
      for (int j = 0; j <= i; j++) {
        double entry = sparse.get(j).dot(unit) * scales[i] * scales[j];
        matrix.set(i, j, entry);
        matrix.set(j, i, entry);
      }
      gaps.set(i, sparse.get(i).dot(loaded) * scales[i]);
    }
    DMatrixRMaj amounts = new DMatrixRMaj(count, 1);
    if (!CommonOps_DDRM.solveSPD(matrix, gaps, amounts)) {
      throw Equilibrium.inaccurate();
    }
    for (int i = 0; i < count; i++) {
      sparse.get(i).subtractFrom(forces, amounts.get(i) * scales[i]);
    }
  }

  static double[] deformations(double[] flexibilities, double[] forces, double[] initial) {
    double[] deformations = new double[forces.length];
    Arrays.setAll(deformations, i -> Sparse.difference(initial[i], -flexibilities[i] * forces[i]));
    return deformations;
  }

  /** Names the members whose force grows with EA, those with a temperature change first. */
  private BadInput infinite(double[] rigidLengths, double[] initial) {
    double[] growth = new double[initial.length];
    minimise(rigidStates, rigidLengths, initial, growth);
    double noise = 1e-7 * Sparse.largest(growth);
    List<String> names = new ArrayList<>();
    int heated = 0;
    for (int column = 0; column < growth.length; column++) {
      if (statics.unknowns.get(column) instanceof Unknown.Axial axial
          && Math.abs(growth[column]) > noise) {
        names.add(initial[column] == 0 ? names.size() : heated++, axial.member().name());
      }
    }
    String listed = String.join(", ", names.subList(0, Math.min(NAMED, names.size())));
    String form =
        names.size() == 1
            ? "member %s is axially rigid, but %s would change its length, so its force is infinite; give it an EA"
            : "members %s are axially rigid, but %s would change their lengths, so their forces are infinite; give them an EA";
    return new BadInput(
        form.formatted(
            names.size() > NAMED ? listed + " and others" : listed,
            heated > 0 ? "temperature and the restraints" : "the settlement"));
  }

  private static Sparse compress(double[] vector) {
    Sparse sparse = new Sparse();
    for (int i = 0; i < vector.length; i++) {
      sparse.add(i, vector[i]);
    }
    return sparse;
  }
}
