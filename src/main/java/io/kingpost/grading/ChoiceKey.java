package io.kingpost.grading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.kingpost.text.Text;
import java.util.List;

/** One right option among several, all named by their ids. */
public record ChoiceKey(String right, List<String> options) implements Key {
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
    return new Mark.Graded(right.equals(given.textValue()) ? 1 : 0);
  }

  @Override
  public JsonNode answer() {
    return TextNode.valueOf(right);
  }
}
