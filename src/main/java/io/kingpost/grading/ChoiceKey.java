package io.kingpost.grading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.kingpost.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One right option among several, all named by their ids.
 *
 * @param partly the credit for each other option that earns any
 */
public record ChoiceKey(String right, List<String> options, Map<String, Double> partly)
    implements Key {
  public ChoiceKey(String right, List<String> options) {
    this(right, options, Map.of());
  }

  /** A key from every option's credit, in the order shown. */
  public static ChoiceKey weighted(String right, Map<String, Double> credits) {
    Map<String, Double> partly = new LinkedHashMap<>(credits);
    partly.remove(right);
    partly.values().removeIf(credit -> credit == 0);
    return new ChoiceKey(right, List.copyOf(credits.keySet()), partly);
  }

  @Override
  public String kind() {
    return "choice";
  }

  @Override
  public Mark mark(JsonNode given) {
    if (given.isMissingNode() || given.isNull() || "".equals(given.textValue())) {
      return new Mark.Blank();
    }
    if (!given.isTextual() || !options.contains(given.textValue())) {
      return new Mark.Unreadable(new Text("Choose one of the options.", "请从选项中选择一个。"));
    }
    return new Mark.Graded(
        right.equals(given.textValue()) ? 1 : partly.getOrDefault(given.textValue(), 0.0));
  }

  @Override
  public JsonNode answer() {
    return TextNode.valueOf(right);
  }
}
