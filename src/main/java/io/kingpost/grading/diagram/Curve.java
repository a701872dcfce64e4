package io.kingpost.grading.diagram;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a segment runs between its ends: along its chord, or more positive or negative than that. */
public enum Curve {
  STRAIGHT,
  ABOVE,
  BELOW;

  @JsonValue
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The sign of its distance from the chord. */
  int sign() {
    return this == STRAIGHT ? 0 : this == ABOVE ? 1 : -1;
  }

  static Curve ofSign(double bulge) {
    return bulge == 0 ? STRAIGHT : bulge > 0 ? ABOVE : BELOW;
  }
}
