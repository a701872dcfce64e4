package io.kingpost.mechanics.composition;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A part that is known to be rigid.
 *
 * @param nodes in alphabetical order
 * @param ground whether it is the ground, with all that has been fixed to it
 */
public record Body(List<String> nodes, boolean ground) {
  public Body {
    nodes = nodes.stream().distinct().sorted().toList();
  }

  boolean has(String node) {
    return nodes.contains(node);
  }

  Body with(Collection<String> more) {
    return new Body(Stream.concat(nodes.stream(), more.stream()).toList(), ground);
  }

  Body with(Body other) {
    return new Body(with(other.nodes).nodes, ground || other.ground);
  }
}
