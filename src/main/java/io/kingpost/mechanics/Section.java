package io.kingpost.mechanics;

/** The internal forces at one section of a member. */
public record Section(double n, double v, double m) {
  static final Section ZERO = new Section(0, 0, 0);

  public double get(Quantity quantity) {
    return switch (quantity) {
      case N -> n;
      case V -> v;
      case M -> m;
    };
  }

  Section plus(Section other) {
    return new Section(
        Sparse.difference(n, -other.n) + 0.0,
        Sparse.difference(v, -other.v) + 0.0,
        Sparse.difference(m, -other.m) + 0.0);
  }
}
