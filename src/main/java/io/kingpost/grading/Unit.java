package io.kingpost.grading;

import java.util.Optional;

/**
 * A unit of measurement. The base units are those of the solver: kN, m, s and rad, and so the tonne
 * and the kPa. A temperature is a change of temperature, so 1 K is 1 °C.
 *
 * @param size one of this unit, in base units: 0.001 for mm, 1000 for MPa
 */
public record Unit(Dimension dimension, double size) {
  /** The unit of a pure number, which is written as nothing. */
  public static final Unit ONE = new Unit(Dimension.NONE, 1);

  /** The unit that text such as {@code kN·m}, {@code N/mm2} or {@code 10^6 mm^4} names, if any. */
  public static Optional<Unit> parse(String text) {
    return UnitParser.parse(Typing.plain(text));
  }

  /** A value in this unit, in base units. */
  public double toBase(double value) {
    return size < 1 ? value / (1 / size) : value * size;
  }

  /** A value in base units, in this unit. */
  public double fromBase(double value) {
    return size < 1 ? value * (1 / size) : value / size;
  }

  public boolean convertsTo(Unit other) {
    return dimension.matches(other.dimension);
  }

  /** A value in this unit, in another unit to which it {@linkplain #convertsTo converts}. */
  public double convert(double value, Unit to) {
    if (!convertsTo(to)) {
      throw new IllegalArgumentException(dimension + " does not convert to " + to.dimension);
    }
    return size == to.size ? value : to.fromBase(toBase(value));
  }

  Unit times(Unit other) {
    return new Unit(dimension.times(other.dimension), size * other.size);
  }

  Unit power(int n) {
    return new Unit(dimension.power(n), Math.pow(size, n));
  }
}
