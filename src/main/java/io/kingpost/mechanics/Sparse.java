package io.kingpost.mechanics;

import java.util.Arrays;

/** A vector that is mostly zeros. It only grows. */
final class Sparse {
  private static final double CANCELLATION = 1e-13;

  private int[] indices = new int[6];
  private double[] values = new double[6];
  private int size;

  /** The difference, and exactly 0 where only rounding error is left of it. */
  static double difference(double a, double b) {
    double difference = a - b;
    return Math.abs(difference) < CANCELLATION * Math.abs(a) ? 0 : difference;
  }

  void add(int index, double value) {
    if (value == 0) {
      return;
    }
    if (size == indices.length) {
      indices = Arrays.copyOf(indices, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    indices[size] = index;
    values[size++] = value;
  }

  /** Takes a multiple of this vector from {@code target}. */
  void subtractFrom(double[] target, double multiple) {
    for (int i = 0; multiple != 0 && i < size; i++) {
      target[indices[i]] = difference(target[indices[i]], multiple * values[i]);
    }
  }

  double dot(double[] other) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum = difference(sum, -values[i] * other[indices[i]]);
    }
    return sum;
  }

  static double largest(double[] vector) {
    double largest = 0;
    for (double value : vector) {
      if (!(Math.abs(value) <= largest)) {
        largest = Double.isNaN(value) ? Double.POSITIVE_INFINITY : Math.abs(value);
      }
    }
    return largest;
  }
}
