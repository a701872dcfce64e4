package io.kingpost.server.rooms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.grading.Key;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How many picked each member of a figure, or each option of a part that takes several. */
final class Picks implements Gatherer {
  private final String field;
  private final Map<String, Integer> picks = new LinkedHashMap<>();

  Picks(String field, List<String> names) {
    this.field = field;
    names.forEach(name -> picks.put(name, 0));
  }

  @Override
  public void add(JsonNode given, Key key) {
    Set<String> once = new HashSet<>();
    given.forEach(pick -> once.add(pick.asText()));
    once.forEach(name -> picks.computeIfPresent(name, (unused, count) -> count + 1));
  }

  @Override
  public void describe(ObjectNode count) {
    picks.forEach(count.putObject(field)::put);
  }
}
