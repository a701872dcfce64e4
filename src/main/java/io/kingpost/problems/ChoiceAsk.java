package io.kingpost.problems;

import io.kingpost.figures.Notation;
import io.kingpost.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Asks a question whose options the author wrote.
 *
 * @param options the right one first
 */
record ChoiceAsk(String id, Phrase label, List<Phrase> options) implements Ask {
  static final Text USUAL_LABEL = new Text("Choose one", "请选择");

  @Override
  public Optional<Text> wanted(Notation notation) {
    return Optional.empty();
  }

  @Override
  public Part part(Worksheet sheet) {
    List<Text> texts = filled(sheet.variant());
    Text right = texts.get(0);
    Text question = label.filled(sheet.variant().values());
    Text lead = question.equals(USUAL_LABEL) ? new Text("Answer", "答案") : question;
    sheet.write(new Text(lead.en() + " → " + right.en(), lead.zh() + " → " + right.zh()));
    return sheet.choice(id, question, texts, 0);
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
