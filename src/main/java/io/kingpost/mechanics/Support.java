package io.kingpost.mechanics;

/**
 * What holds a node. A stiffness of 0 means no spring, and springs act in the free directions only.
 *
 * @param angle for a roller or a guided support, the direction that is held, in degrees from +x
 */
public record Support(String node, Type type, double angle, double kx, double ky, double kr) {
  /** The kinds of support. */
  public enum Type {
    PIN,
    FIXED,
    ROLLER,
    GUIDED,
    SPRING;

    public double defaultAngle() {
      return this == ROLLER ? 90 : 0;
    }
  }

  /** A support at its default angle, with no springs. */
  public static Support of(String node, Type type) {
    return new Support(node, type, type.defaultAngle(), 0, 0, 0);
  }

  /** The unit vector along {@link #angle}. */
  public Point direction() {
    return Point.atDegrees(angle);
  }

  /** Whether it holds rotation rigidly. */
  public boolean holdsRotation() {
    return type == Type.FIXED || type == Type.GUIDED;
  }
}
