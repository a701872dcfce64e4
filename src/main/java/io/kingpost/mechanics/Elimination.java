package io.kingpost.mechanics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Gaussian elimination of an equilibrium matrix. The columns that give pivots are a statically
 * determinate primary structure, and the others are its redundants.
 *
 * <p>A column is dropped as soon as the pivots so far account for it, so its state of self-stress
 * is exactly zero in every column chosen later. No library factorisation promises that, and the
 * rigid limit rests on it.
 */
final class Elimination {
  private record Pivot(int row, int column, double value, Sparse multipliers) {}

  private final int rows;
  private final List<Pivot> pivots = new ArrayList<>();
  private final List<Integer> redundants = new ArrayList<>();

  /** For each column, its entries in the pivot rows, by step. */
  private final Sparse[] upper;

  /** Takes the largest pivots first, which finds the rank from the geometry alone. */
  static Elimination byGeometry(Statics statics) {
    double[] weights = new double[statics.columns.size()];
    Arrays.fill(weights, 1);
    return new Elimination(statics, weights);
  }

  /**
   * Takes the rigid columns first and then the stiffest, so that each redundant is the most
   * flexible part of its own state of self-stress, however far apart the stiffnesses are.
   */
  static Elimination byStiffness(Statics statics) {
    double[] weights = new double[statics.columns.size()];
    for (int column = 0; column < weights.length; column++) {
      Unknown unknown = statics.unknowns.get(column);
      double rigid = unknown instanceof Unknown.Restraint ? 1e250 : 1e200;
      weights[column] = unknown.flexibility() == 0 ? rigid : 1 / Math.sqrt(unknown.flexibility());
    }
    return new Elimination(statics, weights);
  }

  private Elimination(Statics statics, double[] weights) {
    rows = statics.rows;
    upper = new Sparse[weights.length];
    double[][] work = new double[weights.length][rows];
    double[] sizes = new double[weights.length];
    for (int column = 0; column < weights.length; column++) {
      upper[column] = new Sparse();
      statics.columns.get(column).subtractFrom(work[column], -1);
      sizes[column] = Sparse.largest(work[column]);
    }
    for (int chosen = best(sizes, weights); chosen >= 0; chosen = best(sizes, weights)) {
      Pivot pivot = pivot(chosen, work[chosen], sizes[chosen]);
      sizes[chosen] = 0;
      for (int column = 0; column < weights.length; column++) {
        if (sizes[column] == 0 || work[column][pivot.row] == 0) {
          continue;
        }
        double entry = work[column][pivot.row];
        upper[column].add(pivots.size(), entry);
        work[column][pivot.row] = 0;
        pivot.multipliers.subtractFrom(work[column], entry);
        sizes[column] = Sparse.largest(work[column]);
        if (sizes[column] <= statics.tolerance) {
          sizes[column] = 0;
          redundants.add(column);
        }
      }
      pivots.add(pivot);
    }
  }

  /** The columns that gave no pivot. */
  List<Integer> redundants() {
    return redundants;
  }

  int mechanisms() {
    return rows - pivots.size();
  }

  /** The forces of the primary structure that balance these loads. */
  double[] balance(double[] loads) {
    double[] left = loads.clone();
    double[] steps = new double[pivots.size()];
    for (int step = 0; step < steps.length; step++) {
      Pivot pivot = pivots.get(step);
      steps[step] = left[pivot.row];
      pivot.multipliers.subtractFrom(left, steps[step]);
    }
    return substituteBack(steps);
  }

  /** The forces that balance each other when one redundant is 1 and the others are 0. */
  double[] selfStress(int redundant) {
    double[] steps = new double[pivots.size()];
    upper[redundant].subtractFrom(steps, 1);
    double[] forces = substituteBack(steps);
    forces[redundant] = 1;
    return forces;
  }

  /** The movements that give the primary structure these deformations. */
  double[] movements(double[] deformations) {
    double[] steps = new double[pivots.size()];
    for (int step = 0; step < steps.length; step++) {
      Pivot pivot = pivots.get(step);
      double known = upper[pivot.column].dot(steps);
      steps[step] = Sparse.difference(deformations[pivot.column], known) / pivot.value;
    }
    return complete(new double[rows], steps);
  }

  /** Independent movements that deform nothing. */
  List<double[]> modes() {
    BitSet held = new BitSet();
    pivots.forEach(pivot -> held.set(pivot.row));
    List<double[]> modes = new ArrayList<>();
    for (int row = held.nextClearBit(0); row < rows; row = held.nextClearBit(row + 1)) {
      double[] mode = new double[rows];
      mode[row] = 1;
      modes.add(complete(mode, new double[pivots.size()]));
    }
    return modes;
  }

  private double[] complete(double[] movements, double[] steps) {
    for (int step = steps.length - 1; step >= 0; step--) {
      Pivot pivot = pivots.get(step);
      movements[pivot.row] = Sparse.difference(steps[step], pivot.multipliers.dot(movements)) + 0.0;
    }
    return movements;
  }

  private double[] substituteBack(double[] steps) {
    double[] forces = new double[upper.length];
    for (int step = steps.length - 1; step >= 0; step--) {
      Pivot pivot = pivots.get(step);
      forces[pivot.column] = steps[step] / pivot.value;
      upper[pivot.column].subtractFrom(steps, forces[pivot.column]);
    }
    return forces;
  }

  private static int best(double[] sizes, double[] weights) {
    int best = -1;
    double merit = 0;
    for (int column = 0; column < sizes.length; column++) {
      if (sizes[column] * weights[column] > merit) {
        merit = sizes[column] * weights[column];
        best = column;
      }
    }
    return best;
  }

  private static Pivot pivot(int column, double[] entries, double size) {
    int row = 0;
    while (Math.abs(entries[row]) < size) {
      row++;
    }
    Sparse multipliers = new Sparse();
    for (int other = 0; other < entries.length; other++) {
      if (other != row && entries[other] != 0) {
        multipliers.add(other, entries[other] / entries[row]);
      }
    }
    return new Pivot(row, column, entries[row], multipliers);
  }
}
