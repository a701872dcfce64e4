package io.kingpost.problems.joints;

import io.kingpost.problems.joints.Wanted.Kind;
import java.util.List;
import java.util.Locale;

/** The two methods, each with the values that it can be asked for. */
public enum Method {
  SLOPE_DEFLECTION,
  MOMENT_DISTRIBUTION;

  /** Its name in a template. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Method named(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  List<Kind> kinds() {
    return this == SLOPE_DEFLECTION
        ? List.of(
            Kind.ROTATIONS,
            Kind.TRANSLATIONS,
            Kind.FIXED_END,
            Kind.ROTATION,
            Kind.SWAY,
            Kind.MOMENT)
        : List.of(
            Kind.FACTOR, Kind.CARRY_OVER, Kind.FIXED_END, Kind.UNBALANCED, Kind.PROP, Kind.MOMENT);
  }
}
