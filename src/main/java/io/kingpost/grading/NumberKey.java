package io.kingpost.grading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.kingpost.text.Text;

/**
 * A number, right within a tolerance.
 *
 * @param unit the unit of the value and of the tolerance; empty for a pure number
 * @param tolerance the largest distance from the value that is still right
 */
public record NumberKey(double value, String unit, double tolerance) implements Key {
  @Override
  public Mark mark(JsonNode given) {
    if (given.isMissingNode() || given.isNull()) {
      return new Mark.Blank();
    }
    if (!given.isNumber()) {
      return new Mark.Unreadable(new Text("Enter a number.", "请输入数字。"));
    }
    return new Mark.Graded(Math.abs(given.doubleValue() - value) <= tolerance ? 1 : 0);
  }

  @Override
  public JsonNode answer() {
    return JsonNodeFactory.instance.numberNode(value);
  }
}
