package io.kingpost.grading.diagram;

/**
 * How closely a drawing is compared with its key.
 *
 * @param peak the size of the key's largest ordinate, which is never zero
 * @param drawnPeak the size that stands for it in the drawing
 */
record Gauge(boolean qualitative, double peak, double drawnPeak) {
  private static final double RELATIVE = 0.02;
  private static final double FLOOR = 0.005;
  private static final double EDGE = 1 + 1e-7;

  /** In a qualitative drawing, a difference below this share of the peak need not show. */
  private static final double SLIGHT = 0.05;

  static Gauge of(boolean qualitative, double peak, Sketch sketch) {
    return new Gauge(qualitative, peak, qualitative && sketch.peak() > 0 ? sketch.peak() : peak);
  }

  double ratio() {
    return drawnPeak / peak;
  }

  int trueSign(double value) {
    return sign(value, peak);
  }

  int drawnSign(double value) {
    return sign(value, drawnPeak);
  }

  private static int sign(double value, double scale) {
    return Math.abs(value) <= FLOOR * scale * EDGE ? 0 : value > 0 ? 1 : -1;
  }

  boolean isNear(double drawn, double truth) {
    return Math.abs(drawn - truth) <= Math.max(RELATIVE * Math.abs(truth), FLOOR * peak) * EDGE;
  }

  /** Whether a drawn value or difference goes the way that the true one does. */
  boolean agrees(double drawn, double truth) {
    return drawnSign(drawn) == trueSign(truth)
        || (qualitative && drawnSign(drawn) == 0 && Math.abs(truth) < SLIGHT * peak);
  }

  boolean isSlight(double drawn) {
    return Math.abs(drawn) <= SLIGHT * drawnPeak;
  }
}
