package io.kingpost.mechanics;

/** One independent force of a structure, and so one column of its equilibrium matrix. */
sealed interface Unknown {
  /** How far it gives under a unit of itself, and 0 where it is rigid. */
  double flexibility();

  /** The mean axial force of a member. */
  record Axial(Member member, double flexibility) implements Unknown {}

  /**
   * The multiple of a straight moment diagram, {@code moment + shear × x}. The two diagrams of a
   * member without hinges do no work on each other, so the flexibility matrix is diagonal.
   */
  record Bending(Member member, double moment, double shear, double flexibility)
      implements Unknown {}

  /** A support's force along a unit vector, or its couple in units of {@code arm}. */
  record Restraint(String node, Point direction, double arm, double flexibility)
      implements Unknown {}
}
