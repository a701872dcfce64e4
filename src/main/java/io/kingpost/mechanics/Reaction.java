package io.kingpost.mechanics;

/** What a support applies to the structure, in global axes; the couple is counter-clockwise. */
public record Reaction(double rx, double ry, double rm) {
  static final Reaction NONE = new Reaction(0, 0, 0);

  Reaction plus(Point force, double couple) {
    return new Reaction(
        Sparse.difference(rx, -force.x()) + 0.0,
        Sparse.difference(ry, -force.y()) + 0.0,
        Sparse.difference(rm, -couple) + 0.0);
  }
}
