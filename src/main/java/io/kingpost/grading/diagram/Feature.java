package io.kingpost.grading.diagram;

import java.util.Locale;

/** What can be wrong with a drawing, the most telling first. */
enum Feature {
  MISSING,
  HINGE,
  JUMP,
  NOJUMP,
  SIGN,
  CURVE,
  ZERO,
  NONZERO,
  SLOPE,
  VALUE,
  BETWEEN;

  /** The id of the remark that this is wrong at a section, or in the span that starts there. */
  String at(Axis axis, int section) {
    return word() + ":" + axis.name() + ":" + section;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
