package io.kingpost.problems.working;

import io.kingpost.problems.expression.Tex;

/**
 * A reaction or a bar force that equilibrium is to give.
 *
 * @param symbol in TeX
 */
record Unknown(String symbol, String unit) {
  /** The unknown and its value, as they stand in a sentence. */
  String stated(double value) {
    return Tex.stated(symbol, value, unit);
  }
}
