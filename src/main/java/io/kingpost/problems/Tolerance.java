package io.kingpost.problems;

import io.kingpost.grading.NumberKey;
import io.kingpost.problems.expression.Tex;

/** How near a typed number must come to its key. */
public final class Tolerance {
  private static final double RELATIVE = 0.01;
  private static final double FLOOR = 0.001;
  private static final double LOOSEST = 0.02;
  private static final int FIGURES = 12;

  private Tolerance() {}

  /**
   * A key that is right within 1%, or within a thousandth of the problem's scale where that is
   * more. The floor never passes an answer more than 2% from a key other than zero.
   */
  public static NumberKey key(double value, String unit, double scale) {
    double size = Math.abs(value);
    double floor = value == 0 ? FLOOR * scale : Math.min(FLOOR * scale, LOOSEST * size);
    return new NumberKey(
        Double.parseDouble(Tex.number(value, FIGURES)), unit, Math.max(RELATIVE * size, floor));
  }

  /** Whether a key is the small difference of large numbers, which hand rounding would spoil. */
  public static boolean isDelicate(double value, double scale) {
    return value != 0 && LOOSEST * Math.abs(value) < FLOOR * scale;
  }
}
