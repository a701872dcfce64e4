package io.kingpost.grading.diagram;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** A stretch of a diagram between two distances along a member, as answers give it. */
public record Segment(double from, double to, double start, double end, Curve curve) {
  double chord(double at) {
    return start + (end - start) * (at - from) / (to - from);
  }

  Segment negated() {
    return new Segment(from, to, 0 - start, 0 - end, Curve.ofSign(-curve.sign()));
  }

  /** Adds it to a list in the public format. */
  public ObjectNode addTo(ArrayNode list) {
    return list.addObject()
        .put("from", from)
        .put("to", to)
        .put("start", start)
        .put("end", end)
        .put("curve", curve.word());
  }
}
