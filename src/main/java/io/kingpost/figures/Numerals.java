package io.kingpost.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as a figure prints them. */
final class Numerals {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Numerals() {}

  static String given(Given given, boolean units) {
    String number = isRound(given.value()) ? of(given.value(), 6) : of(given.value(), 4);
    if (given instanceof Given.OfLoad load) {
      return switch (load.component()) {
        case FX, FY, RESULTANT -> units ? number + " kN" : number;
        case COUPLE -> units ? number + " kN·m" : number;
        case Q_START, Q_END -> units ? number + " kN/m" : number;
        case DX, DY -> units ? of(1000 * load.value(), 4) + " mm" : number;
        case ROTATION -> number + " rad";
        case ANGLE -> number + "°";
        case TOP, BOTTOM -> (load.value() > 0 ? "+" : "") + number + (units ? " °C" : "°");
      };
    }
    if (given instanceof Given.Spring spring) {
      String unit = spring.field().equals("kr") ? " kN·m/rad" : " kN/m";
      return "k = " + number + (units ? unit : "");
    }
    if (given instanceof Given.Rigidity rigidity) {
      String ratio = of(rigidity.ratio(), 4);
      return (ratio.equals("1") ? "" : ratio) + (rigidity.axial() ? "EA" : "EI");
    }
    return number + (given instanceof Given.Slope ? "°" : units ? " m" : "");
  }

  /** Whether two decimals state the value exactly. */
  static boolean isRound(double value) {
    return Math.abs(value * 100 - Math.rint(value * 100)) < 1e-4 && Math.abs(value) > 0.005;
  }

  /** To so many significant digits, with a true minus sign, and a power of ten at the extremes. */
  static String of(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : "∞";
    }
    // The first rounding removes floating-point noise, so that equal values round alike.
    BigDecimal size =
        BigDecimal.valueOf(Math.abs(value))
            .round(new MathContext(10))
            .round(new MathContext(digits, RoundingMode.HALF_UP))
            .stripTrailingZeros();
    int exponent = size.precision() - size.scale() - 1;
    StringBuilder out = new StringBuilder(value < 0 ? "−" : "");
    if (exponent >= -4 && exponent < 6) {
      return out.append(size.toPlainString()).toString();
    }
    out.append(size.scaleByPowerOfTen(-exponent).toPlainString());
    out.append(exponent < 0 ? "×10⁻" : "×10");
    Integer.toString(Math.abs(exponent)).chars().forEach(c -> out.append(RAISED.charAt(c - '0')));
    return out.toString();
  }
}
