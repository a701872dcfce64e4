package io.kingpost.mechanics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polynomial in one variable. It is immutable. */
public final class Polynomial {
  public static final Polynomial ZERO = of();

  private final double[] coefficients;

  private Polynomial(double[] coefficients) {
    int count = coefficients.length;
    while (count > 0 && coefficients[count - 1] == 0) {
      count--;
    }
    this.coefficients = Arrays.copyOf(coefficients, count);
  }

  /** From its coefficients, the constant first. */
  public static Polynomial of(double... coefficients) {
    return new Polynomial(coefficients);
  }

  /** The highest power, and 0 for any constant. */
  public int degree() {
    return Math.max(0, coefficients.length - 1);
  }

  public double coefficient(int power) {
    return power < coefficients.length ? coefficients[power] : 0;
  }

  public double at(double x) {
    double value = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      value = value * x + coefficients[power];
    }
    return value;
  }

  public Polynomial plus(Polynomial other) {
    double[] sum = new double[Math.max(coefficients.length, other.coefficients.length)];
    Arrays.setAll(sum, power -> Sparse.difference(coefficient(power), -other.coefficient(power)));
    return of(sum);
  }

  public Polynomial times(double factor) {
    double[] product = new double[coefficients.length];
    Arrays.setAll(product, power -> coefficients[power] * factor);
    return of(product);
  }

  public Polynomial derivative() {
    double[] slope = new double[degree()];
    Arrays.setAll(slope, power -> (power + 1) * coefficients[power + 1]);
    return of(slope);
  }

  /** The integral that has the given value at 0. */
  public Polynomial integral(double atZero) {
    double[] area = new double[coefficients.length + 1];
    Arrays.setAll(area, power -> power == 0 ? atZero : coefficients[power - 1] / power);
    return of(area);
  }

  /** Where it changes sign strictly between two points, in ascending order. */
  public List<Double> signChanges(double from, double to) {
    if (degree() == 0) {
      return List.of();
    }
    List<Double> stops = new ArrayList<>(derivative().signChanges(from, to));
    stops.add(to);
    double noise = 1e-12 * bound(Math.max(Math.abs(from), Math.abs(to)));
    List<Double> roots = new ArrayList<>();
    double low = from;
    for (double high : stops) {
      if (Math.abs(at(high)) <= noise) {
        continue;
      }
      if (Math.abs(at(low)) > noise && (at(low) < 0) != (at(high) < 0)) {
        roots.add(root(low, high));
      }
      low = high;
    }
    return roots;
  }

  /** A size that it does not exceed within {@code reach} of 0. */
  double bound(double reach) {
    double bound = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      bound = bound * reach + Math.abs(coefficients[power]);
    }
    return bound;
  }

  private double root(double from, double to) {
    if (degree() == 1) {
      return -coefficients[0] / coefficients[1];
    }
    boolean rising = at(from) < 0;
    double low = from;
    double high = to;
    for (int halving = 0; halving < 60; halving++) {
      double middle = (low + high) / 2;
      if ((at(middle) < 0) == rising) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coefficients);
  }

  @Override
  public String toString() {
    return Arrays.toString(coefficients);
  }
}
