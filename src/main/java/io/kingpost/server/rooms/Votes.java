package io.kingpost.server.rooms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.grading.Key;
import io.kingpost.problems.Part;
import java.util.LinkedHashMap;
import java.util.Map;

/** How many chose each option, where the options are the same for everyone. */
final class Votes implements Gatherer {
  private final Map<String, Integer> votes = new LinkedHashMap<>();

  Votes(Part part) {
    part.choices().forEach(choice -> votes.put(choice.id(), 0));
  }

  @Override
  public void add(JsonNode given, Key key) {
    votes.computeIfPresent(given.asText(), (unused, count) -> count + 1);
  }

  @Override
  public void describe(ObjectNode count) {
    votes.forEach(count.putObject("choices")::put);
  }
}
