package io.kingpost.problems;

import io.kingpost.grading.Key;
import io.kingpost.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a problem asks.
 *
 * @param hint the sign convention, or anything else needed to state the answer
 * @param query the query on the problem's model whose value is the answer
 * @param choices the options of a choice part, and otherwise empty
 */
public record Part(
    String id,
    Text label,
    @Nullable Text hint,
    @Nullable String query,
    List<Choice> choices,
    Key key) {

  /** An option of a choice part. Its id gives no hint. */
  public record Choice(String id, Text text) {}
}
