package io.kingpost.problems;

import java.util.List;
import io.kingpost.figures.Notation;
import java.util.Optional;
import java.util.Set;
import io.kingpost.text.Text;

/**
 * Asks a question whose options the author wrote.
 *
 * @param options the right one first
 */
record ChoiceAsk(String id, Phrase label, List<Phrase> options) implements Ask {
  @Override
  public Optional<Text> wanted(Notation notation) {
    return Optional.empty();
  }

  @Override
  public Part part(Worksheet sheet) {
    List<Text> texts = filled(sheet.variant());
    Text right = texts.get(0);
    sheet.write(new Text("The answer is: " + right.en(), "正确答案：" + right.zh()));
    return sheet.choice(id, label.filled(sheet.variant().values()), texts, 0);
  }

  private List<Text> filled(Variant variant) {
    return options.stream().map(option -> option.filled(variant.values())).toList();
  }

  @Override
  public boolean isAwkward(Variant variant) {
    return Set.copyOf(filled(variant)).size() < options.size();
  }

  @Override
  public boolean isShared() {
    return options.stream().allMatch(Phrase::isFixed);
  }
}
