package io.kingpost.mechanics;

/** The internal forces at a section of a member. */
public enum Quantity {
  /** Axial force, positive in tension. */
  N,
  /** Shear force, positive when it turns the segment clockwise. */
  V,
  /** Bending moment, positive with tension on the local −y side. */
  M
}
