package io.kingpost.server.rooms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.grading.DiagramKey;
import io.kingpost.grading.Key;
import io.kingpost.grading.diagram.Overlay;
import io.kingpost.problems.Part;

/** The class's drawings of a diagram, laid over the worked example's. */
final class Drawings implements Gatherer {
  private final Overlay overlay;

  Drawings(Part part) {
    overlay = new Overlay((DiagramKey) part.key());
  }

  @Override
  public void add(JsonNode given, Key key) {
    overlay.add(given, (DiagramKey) key);
  }

  @Override
  public void describe(ObjectNode count) {
    overlay.describe(count);
  }
}
