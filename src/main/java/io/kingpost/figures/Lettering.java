package io.kingpost.figures;

/** Supplies the words of a figure's labels. */
@FunctionalInterface
public interface Lettering {
  /** Values in kN and m. Rigidities are multiples of the least: "EI", "2EI". */
  Lettering VALUES = given -> Numerals.given(given, true);

  /** Bare numbers, for a model whose units are not known. */
  Lettering UNITLESS = given -> Numerals.given(given, false);

  /**
   * A value such as "12 kN", or symbols such as "P_1", "2q", "L/2" or "qL^2". Letters are set in
   * italics, but for a unit after a space. Blank means not given, which is a fault of the drawing.
   */
  String label(Given given);
}
