package io.kingpost.figures;

import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Quantity;

/** What comes to light where a free body is parted from its supports or the rest of a structure. */
public sealed interface Exposed {
  String node();

  /** A symbol, or a value with its unit. */
  String label();

  /** A force along a unit vector. */
  record Force(String node, Point direction, String label) implements Exposed {}

  /** A couple. */
  record Couple(String node, boolean anticlockwise, String label) implements Exposed {}

  /** The force in a bar that has been cut. The rest of the bar is dotted, to show where it led. */
  record Bar(String node, String member, boolean tension, String label) implements Exposed {}

  /**
   * An internal force on the face of a cut, in its positive sense.
   *
   * @param out the unit vector that leaves the body through the face
   * @param start whether the body holds the start of the member that is cut
   * @param stub whether the cut is just past the node, so that a short length of member is added
   */
  record Face(String node, Quantity quantity, Point out, boolean start, boolean stub, String label)
      implements Exposed {}
}
