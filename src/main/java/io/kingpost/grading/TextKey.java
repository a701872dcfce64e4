package io.kingpost.grading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.kingpost.text.Lang;
import io.kingpost.text.Text;
import java.util.List;

/**
 * A word or a short phrase. Every spelling is accepted from everyone, whatever their language.
 *
 * @param shown the answer as students are told it
 * @param spellings the first that fits gives the credit
 */
public record TextKey(Text shown, List<Spelling> spellings, boolean matchCase) implements Key {
  public static final int MAX_LENGTH = 200;

  @Override
  public String kind() {
    return "text";
  }

  @Override
  public Mark mark(JsonNode given) {
    if (given.isMissingNode() || given.isNull()) {
      return new Mark.Blank();
    }
    if (!(given.isTextual() || given.isNumber()) || given.asText().length() > MAX_LENGTH) {
      return new Mark.Unreadable(
          new Text(
              "Type a word or a phrase of at most " + MAX_LENGTH + " characters.",
              "请输入不超过 " + MAX_LENGTH + " 个字符的词语。"));
    }
    String plain = Spelling.plain(given.asText(), matchCase);
    if (plain.isEmpty()) {
      return new Mark.Blank();
    }
    for (Spelling spelling : spellings) {
      if (spelling.accepts(plain)) {
        return new Mark.Graded(spelling.credit());
      }
    }
    return new Mark.Graded(0);
  }

  @Override
  public JsonNode answer() {
    return answer(Lang.EN);
  }

  @Override
  public JsonNode answer(Lang lang) {
    return TextNode.valueOf(shown.in(lang));
  }
}
