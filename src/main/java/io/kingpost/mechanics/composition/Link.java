package io.kingpost.mechanics.composition;

import io.kingpost.mechanics.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One constraint along a line: a bar, or a roller, which is an endless bar to the ground.
 *
 * @param to absent for a roller
 * @param direction a unit vector, from {@code from}
 */
public record Link(String from, @Nullable String to, Point direction) {

  public List<String> nodes() {
    return to == null ? List.of(from) : List.of(from, to);
  }

  /** Whether its end other than this node lies on a body. */
  boolean leadsTo(Body body, String node) {
    return to == null ? body.ground() : body.has(from.equals(node) ? to : from);
  }

  boolean isWithin(Body body) {
    return body.has(from) && leadsTo(body, from);
  }

  boolean joins(Body one, Body other) {
    return (one.has(from) && leadsTo(other, from)) || (other.has(from) && leadsTo(one, from));
  }
}
