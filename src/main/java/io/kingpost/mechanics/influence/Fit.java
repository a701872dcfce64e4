package io.kingpost.mechanics.influence;

import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Recovers a polynomial from its values. */
final class Fit {
  static final int CUBIC = 3;
  private static final double NOISE = 1e-10;

  private Fit() {}

  /** Samples only the inside of the stretch, so the function may jump at either end. */
  static Diagram.Piece piece(double from, double to, int degree, DoubleUnaryOperator function) {
    double width = to - from;
    double[] shares = new double[degree + 1];
    double[] terms = new double[degree + 1];
    Arrays.setAll(shares, i -> (i + 0.5) / shares.length);
    Arrays.setAll(terms, i -> function.applyAsDouble(from + width * shares[i]));
    double noise = NOISE * Arrays.stream(terms).map(Math::abs).sum();
    // Newton's divided differences, which are then multiplied out into powers.
    for (int order = 1; order <= degree; order++) {
      for (int i = degree; i >= order; i--) {
        terms[i] = (terms[i] - terms[i - 1]) / (shares[i] - shares[i - order]);
      }
    }
    for (int order = degree - 1; order >= 0; order--) {
      for (int i = order; i < degree; i++) {
        terms[i] -= shares[order] * terms[i + 1];
      }
    }
    Arrays.setAll(terms, i -> Math.abs(terms[i]) <= noise ? 0 : terms[i] / Math.pow(width, i));
    return new Diagram.Piece(from, to, Polynomial.of(terms));
  }

  /** One piece between each two neighbouring breaks, which may come in any order, or twice. */
  static Diagram between(List<Double> breaks, int degree, DoubleUnaryOperator function) {
    List<Double> sorted = breaks.stream().sorted().toList();
    double from = sorted.get(0);
    double least = Track.SAME * (sorted.get(sorted.size() - 1) - from);
    List<Diagram.Piece> pieces = new ArrayList<>();
    for (double to : sorted) {
      if (to - from > least) {
        pieces.add(piece(from, to, degree, function));
        from = to;
      }
    }
    return new Diagram(pieces);
  }
}
