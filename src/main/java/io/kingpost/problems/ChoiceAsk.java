package io.kingpost.problems;

import static java.util.stream.Collectors.joining;

import io.kingpost.figures.Notation;
import io.kingpost.grading.ChoiceKey;
import io.kingpost.grading.Key;
import io.kingpost.grading.MultiKey;
import io.kingpost.input.Node;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Asks a question whose options the author wrote.
 *
 * @param options the right ones first
 * @param several whether the student may choose more than one
 */
record ChoiceAsk(String id, Phrase label, List<Option> options, boolean several) implements Ask {
  private static final Text CHOOSE_ONE = new Text("Choose one", "请选择");
  private static final Text CHOOSE_ALL = new Text("Choose all that apply", "请选出所有正确的选项");

  static ChoiceAsk read(String id, Node node, Values values) {
    boolean several = node.get("right").isList();
    Text label = node.find("label").map(Fields::text).orElse(several ? CHOOSE_ALL : CHOOSE_ONE);
    return new ChoiceAsk(id, new Phrase(label, node, values), Option.read(node, values), several);
  }

  @Override
  public Optional<Text> wanted(Notation notation) {
    return Optional.empty();
  }

  @Override
  public Part part(Worksheet sheet) {
    Map<String, Double> drawn = sheet.variant().values();
    List<Part.Choice> choices = new ArrayList<>();
    Map<String, Double> credits = new LinkedHashMap<>();
    List<Text> right = new ArrayList<>();
    List<Text> reasons = new ArrayList<>();
    String best = "";
    for (int index : sheet.order(options.size())) {
      Option option = options.get(index);
      Part.Choice choice =
          new Part.Choice(Character.toString('a' + choices.size()), option.text().filled(drawn));
      choices.add(choice);
      credits.put(choice.id(), option.credit());
      if (option.right()) {
        right.add(choice.text());
        best = choice.id();
      }
      if (option.why() != null) {
        reasons.add(
            Option.explained(
                choice.text(), option.credit(), option.right(), option.why().filled(drawn)));
      }
    }
    Text question = label.filled(drawn);
    sheet.write(answered(question, right));
    reasons.forEach(sheet::write);
    Key key = several ? new MultiKey(credits) : ChoiceKey.weighted(best, credits);
    Text hint = several && !question.equals(CHOOSE_ALL) ? CHOOSE_ALL : null;
    return new Part(id, question, hint, null, List.copyOf(choices), key);
  }

  private static Text answered(Text question, List<Text> right) {
    boolean usual = question.equals(CHOOSE_ONE) || question.equals(CHOOSE_ALL);
    Text lead = usual ? new Text("Answer", "答案") : question;
    return new Text(
        lead.en() + " → " + right.stream().map(Text::en).collect(joining("; ")),
        lead.zh() + " → " + right.stream().map(Text::zh).collect(joining("；")));
  }

  private List<Text> filled(Variant variant) {
    return options.stream().map(option -> option.text().filled(variant.values())).toList();
  }

  @Override
  public boolean isAwkward(Variant variant) {
    return Set.copyOf(filled(variant)).size() < options.size();
  }

  @Override
  public boolean isShared() {
    return options.stream().allMatch(option -> option.text().isFixed());
  }
}
