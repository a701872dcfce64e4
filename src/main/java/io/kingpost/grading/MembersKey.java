package io.kingpost.grading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.text.Text;
import java.util.List;

/**
 * The members of a figure that are to be picked.
 *
 * @param right at least one
 * @param members all that may be picked, in the model's order
 */
public record MembersKey(List<String> right, List<String> members) implements Key {
  private static final Text ADVICE =
      new Text("Choose from the members that are listed.", "请从列出的杆件中选择。");

  @Override
  public String kind() {
    return "members";
  }

  @Override
  public void describe(ObjectNode part) {
    part.set("members", Selection.list(members));
  }

  @Override
  public Mark mark(JsonNode given) {
    return Selection.mark(
        given,
        members,
        name -> Selection.usualWeight(right.contains(name), right.size(), members.size()),
        ADVICE);
  }

  @Override
  public JsonNode answer() {
    return Selection.list(right);
  }
}
