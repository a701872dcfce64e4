package io.kingpost.mechanics.composition;

import io.kingpost.mechanics.Stability;
import java.util.List;

/** One step of an argument by the rules of geometric composition. */
public sealed interface Inference {

  /** How many redundant constraints it finds. */
  default int spare() {
    return 0;
  }

  /** Two-bar units are taken off at these nodes, in turn. */
  record Stripped(List<String> nodes) implements Inference {}

  /** Two-bar units are added to a body at these nodes, in turn. */
  record Grown(Body from, List<String> nodes, Body result) implements Inference {}

  /** A body's members close rings, with no hinge or with one. */
  record Closed(Body body, int rings, int hingedRings) implements Inference {
    @Override
    public int spare() {
      return 3 * rings + 2 * hingedRings;
    }
  }

  /** Links that join points of one body. */
  record Idle(Body body, List<Link> links) implements Inference {
    @Override
    public int spare() {
      return links.size();
    }
  }

  /** Two bodies make one. */
  record TwoBodies(Joint joint) implements Inference {
    @Override
    public int spare() {
      return joint.constraints() - 3;
    }
  }

  /** Three bodies make one, by three real or virtual hinges that are not in line. */
  record ThreeBodies(List<Body> bodies, List<Joint> joints) implements Inference {}

  /** The last two bodies have enough constraints, but their lines meet or are parallel. */
  record Concurrent(Joint joint, Stability.Kind kind) implements Inference {}

  /** The last three bodies are joined by three hinges in line. */
  record Collinear(List<Body> bodies, List<Joint> joints) implements Inference {}

  /**
   * What is left has too few constraints.
   *
   * @param bodies those other than the ground
   * @param freedoms its W
   */
  record TooFew(List<Body> bodies, List<Link> links, int freedoms) implements Inference {}
}
