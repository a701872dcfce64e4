package io.kingpost.figures;

/** A quantity that a figure states. Arrows show direction, so only a temperature is negative. */
public sealed interface Given {
  double value();

  enum Axis {
    X,
    Y
  }

  /** The part of a load that one label states. */
  enum Component {
    FX,
    FY,
    /**
     * The size of an inclined force. It is asked for only where that size and the angle are both
     * round; if it or its {@link #ANGLE} is left blank, the force is drawn as two components.
     */
    RESULTANT,
    /** The acute angle, in degrees, between an inclined force and the horizontal. */
    ANGLE,
    COUPLE,
    /** The intensity at the start of a distributed load, or all along a uniform one. */
    Q_START,
    Q_END,
    DX,
    DY,
    ROTATION,
    TOP,
    BOTTOM
  }

  /** Part of the load at this index of the model's loads. */
  record OfLoad(int load, Component component, double value) implements Given {}

  /**
   * The distance along an axis between two anchors, {@code from} having the lesser coordinate.
   * Where several anchors share a coordinate, a node stands for them all.
   */
  record Length(Axis axis, Anchor from, Anchor to, double value) implements Given {}

  /** The acute angle, in degrees, between the horizontal and the surface that a support runs on. */
  record Slope(String node, double value) implements Given {}

  /** A spring's stiffness; {@code field} is {@code kx}, {@code ky} or {@code kr}. */
  record Spring(String node, String field, double value) implements Given {}

  /**
   * A beam's EI or a bar's EA.
   *
   * @param ratio the value as a multiple of the least of its kind in the model
   */
  record Rigidity(String member, boolean axial, double value, double ratio) implements Given {}
}
