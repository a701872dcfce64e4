package io.kingpost.problems.expression;

import java.util.Locale;

/** The functions of the language. Angles are in degrees. */
public enum Builtin {
  ABS,
  SQRT,
  LN,
  SIN,
  COS,
  TAN,
  ATAN,
  MIN,
  MAX;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  int arity() {
    return this == MIN || this == MAX ? 2 : 1;
  }

  double apply(double first, double last) {
    return switch (this) {
      case ABS -> Math.abs(first);
      case SQRT -> Math.sqrt(first);
      case LN -> StrictMath.log(first);
      case SIN -> sine(first);
      case COS -> sine(90 - first);
      case TAN -> sine(first) / sine(90 - first);
      case ATAN -> Math.toDegrees(StrictMath.atan(first));
      case MIN -> Math.min(first, last);
      case MAX -> Math.max(first, last);
    };
  }

  private static double sine(double degrees) {
    return degrees % 180 == 0 ? 0 : StrictMath.sin(Math.toRadians(degrees));
  }
}
