package io.kingpost.grading;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.text.Text;
import java.util.Map;

/**
 * Several right options among others.
 *
 * @param weights what choosing each option adds to the credit, by id in the order shown. The right
 *     ones are positive, and add up to 1.
 */
public record MultiKey(Map<String, Double> weights) implements Key {
  private static final Text ADVICE = new Text("Choose one or more of the options.", "请选择一个或多个选项。");

  /** The weight of an option whose author gave none, where {@code right} of {@code all} are. */
  public static double usualWeight(boolean isRight, int right, int all) {
    return Selection.usualWeight(isRight, right, all);
  }

  @Override
  public String kind() {
    return "multi";
  }

  @Override
  public Mark mark(JsonNode given) {
    return Selection.mark(given, weights.keySet(), this::weight, ADVICE);
  }

  @Override
  public JsonNode answer() {
    return Selection.list(weights.keySet().stream().filter(id -> weight(id) > 0).toList());
  }

  private double weight(String id) {
    return weights.getOrDefault(id, 0.0);
  }
}
