package io.kingpost.mechanics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Tells a mechanism from a structure that moves only infinitesimally, by searching the combinations
 * of its modes for one that leaves no gap at any redundant after a finite movement.
 */
final class FiniteMotion {
  /** How far the members are turned, in radians. */
  private static final double TURN = 0.02;

  /** A gap this small, as a share of the turn squared, is closed. */
  private static final double CLOSED = 1e-8;

  private static final int STARTS = 24;
  private static final int STEPS = 60;
  private static final double PROBE = 1e-6;

  /** Bounds the search in a large model: trial movements times the size of the linkage. */
  private static final long WORK = 10_000_000;

  private final Linkage linkage;
  private final List<double[]> modes = new ArrayList<>();
  private long workLeft = WORK;
  private boolean overshot;

  private FiniteMotion(Linkage linkage) {
    this.linkage = linkage;
  }

  static boolean exists(Linkage linkage) {
    FiniteMotion search = new FiniteMotion(linkage);
    List<double[]> modes = linkage.modes();
    for (double turn = TURN; turn > 1e-6; turn /= 10) {
      search.overshot = false;
      if (search.movesAlone(modes, turn) || search.movesCombined(modes, turn)) {
        return true;
      }
      if (!search.overshot) {
        break;
      }
    }
    return false;
  }

  private boolean movesAlone(List<double[]> candidates, double turn) {
    for (double[] mode : candidates) {
      double size = Math.sqrt(dot(linkage.measure(mode), linkage.measure(mode)));
      for (double sense : new double[] {1, -1}) {
        double[] unit = Arrays.stream(mode).map(value -> value * sense / size).toArray();
        if (misfit(gaps(unit, turn)) < CLOSED && misfit(gaps(unit, turn / 10)) < CLOSED) {
          return true;
        }
      }
    }
    return false;
  }

  /** A motion must be found again at a tenth of the size, to show that it starts from here. */
  private boolean movesCombined(List<double[]> candidates, double turn) {
    if (candidates.size() == 1) {
      return false;
    }
    if (modes.isEmpty()) {
      orthonormalise(candidates);
    }
    Random random = new Random(1);
    for (int start = 0; start < STARTS && workLeft > 0 && !overshot; start++) {
      DMatrixRMaj mix = new DMatrixRMaj(modes.size(), 1);
      Arrays.setAll(mix.data, mode -> random.nextGaussian());
      NormOps_DDRM.normalizeF(mix);
      if (closes(mix, turn) && closes(mix, turn / 10)) {
        return true;
      }
    }
    return false;
  }

  /** Levenberg–Marquardt steps on the unit sphere. It leaves the best point in {@code mix}. */
  private boolean closes(DMatrixRMaj mix, double turn) {
    DMatrixRMaj gaps = gaps(mix, turn);
    double damping = 0.1;
    for (int step = 0; step < STEPS && misfit(gaps) >= CLOSED && workLeft > 0; step++) {
      DMatrixRMaj slopes = gaps == null ? null : slopes(mix, gaps, turn);
      if (gaps == null || slopes == null) {
        return false;
      }
      double before = misfit(gaps);
      DMatrixRMaj normal = CommonOps_DDRM.multTransA(slopes, slopes, null);
      DMatrixRMaj downhill = CommonOps_DDRM.multTransA(-1, slopes, gaps, null);
      for (int attempt = 0; attempt < 12; attempt++, damping *= 5) {
        DMatrixRMaj trial = stepped(mix, normal, downhill, damping * before);
        DMatrixRMaj trialGaps = gaps(trial, turn);
        if (misfit(trialGaps) < before) {
          mix.setTo(trial);
          gaps = trialGaps;
          damping /= 5;
          break;
        }
      }
      if (misfit(gaps) > before * (1 - 1e-4)) {
        return false;
      }
    }
    return misfit(gaps) < CLOSED;
  }

  private static DMatrixRMaj stepped(
      DMatrixRMaj mix, DMatrixRMaj normal, DMatrixRMaj downhill, double damping) {
    DMatrixRMaj damped = normal.copy();
    for (int mode = 0; mode < mix.numRows; mode++) {
      damped.add(mode, mode, damping);
    }
    DMatrixRMaj trial = new DMatrixRMaj(mix.numRows, 1);
    if (!CommonOps_DDRM.solveSPD(damped, downhill.copy(), trial)) {
      return mix;
    }
    CommonOps_DDRM.addEquals(trial, mix);
    NormOps_DDRM.normalizeF(trial);
    return trial;
  }

  private @Nullable DMatrixRMaj slopes(DMatrixRMaj mix, DMatrixRMaj gaps, double turn) {
    DMatrixRMaj slopes = new DMatrixRMaj(gaps.numRows, mix.numRows);
    for (int mode = 0; mode < mix.numRows; mode++) {
      DMatrixRMaj nudged = mix.copy();
      nudged.add(mode, 0, PROBE);
      NormOps_DDRM.normalizeF(nudged);
      DMatrixRMaj moved = gaps(nudged, turn);
      if (moved == null) {
        return null;
      }
      for (int gap = 0; gap < gaps.numRows; gap++) {
        slopes.set(gap, mode, (moved.get(gap) - gaps.get(gap)) / PROBE);
      }
    }
    return slopes;
  }

  private @Nullable DMatrixRMaj gaps(DMatrixRMaj mix, double turn) {
    double[] movement = new double[modes.get(0).length];
    for (int mode = 0; mode < modes.size(); mode++) {
      addTo(movement, mix.get(mode), modes.get(mode));
    }
    workLeft -= (long) linkage.size() * (1 + modes.size() / 200);
    return gaps(movement, turn);
  }

  private @Nullable DMatrixRMaj gaps(double[] unitMovement, double turn) {
    double[] movement = new double[unitMovement.length];
    addTo(movement, turn, unitMovement);
    Optional<double[]> gaps = linkage.gaps(movement);
    if (gaps.isEmpty()) {
      overshot = true;
      return null;
    }
    DMatrixRMaj scaled = new DMatrixRMaj(gaps.get());
    CommonOps_DDRM.divide(scaled, turn * turn);
    return scaled;
  }

  private void orthonormalise(List<double[]> candidates) {
    List<double[]> measures = new ArrayList<>();
    for (double[] candidate : candidates) {
      double[] mode = candidate.clone();
      double[] measure = linkage.measure(mode);
      for (int earlier = 0; earlier < modes.size(); earlier++) {
        double shared = dot(measure, measures.get(earlier));
        addTo(mode, -shared, modes.get(earlier));
        addTo(measure, -shared, measures.get(earlier));
      }
      double size = Math.sqrt(dot(measure, measure));
      modes.add(Arrays.stream(mode).map(value -> value / size).toArray());
      measures.add(Arrays.stream(measure).map(value -> value / size).toArray());
    }
  }

  private static double misfit(@Nullable DMatrixRMaj gaps) {
    return gaps == null ? Double.POSITIVE_INFINITY : NormOps_DDRM.normF(gaps);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void addTo(double[] target, double multiple, double[] vector) {
    for (int i = 0; i < target.length; i++) {
      target[i] += multiple * vector[i];
    }
  }
}
