package io.kingpost.problems;

import static java.util.Objects.requireNonNull;

import io.kingpost.input.Node;
import io.kingpost.problems.expression.Expression;
import io.kingpost.problems.expression.Sum;
import io.kingpost.problems.expression.Tex;
import io.kingpost.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An author's words, in which an expression between double braces stands for its value. */
final class Phrase {
  /** Stands for the list of what a problem asks. */
  static final String ASKED = "asked";

  private static final Pattern BLANK = Pattern.compile("\\{\\{([^{}]*)}}");
  private static final Pattern DOLLARS = Pattern.compile("(?<!\\\\)\\$+");

  private final Text text;
  private final Values values;
  private final Map<String, Formula> blanks = new LinkedHashMap<>();

  Phrase(Text text, Node place, Values values) {
    this.text = text;
    this.values = values;
    for (String words : List.of(text.en(), text.zh())) {
      BLANK
          .matcher(words)
          .results()
          .map(blank -> blank.group(1).strip())
          .forEach(blank -> blanks.put(blank, Formula.read(blank, place, values.names())));
    }
  }

  static Phrase read(Node node, Values values) {
    return new Phrase(Fields.text(node), node, values);
  }

  /** Puts the list of what is asked into a prompt. */
  static Text withAsked(Text prompt, Text asked) {
    String blank = "\\{\\{\\s*" + ASKED + "\\s*}}";
    return new Text(
        prompt.en().replaceAll(blank, Matcher.quoteReplacement(asked.en())),
        prompt.zh().replaceAll(blank, Matcher.quoteReplacement(asked.zh())));
  }

  /** Whether a position in some words follows a dollar sign that is not yet closed. */
  static boolean isInTex(String words, int position) {
    return DOLLARS.matcher(words).region(0, position).results().count() % 2 == 1;
  }

  Stream<Formula> blanks() {
    return blanks.values().stream();
  }

  /** Whether it reads the same for every student. */
  boolean isFixed() {
    return blanks.values().stream().allMatch(blank -> blank.expression().names().isEmpty());
  }

  /** With numbers. Outside TeX, a value's number is followed by its unit. */
  Text filled(Map<String, Double> drawn) {
    return replaced(
        (blank, inTex) -> {
          String unit =
              blank.expression() instanceof Expression.Name name ? values.unit(name.name()) : "";
          double value = blank.value(drawn);
          return inTex ? Tex.number(value) : Tex.amount(value, unit);
        });
  }

  /** With symbols. */
  Text inSymbols() {
    return replaced(
        (blank, inTex) -> {
          String symbols = Sum.of(blank.expression()).toString();
          return inTex ? symbols : "$" + symbols + "$";
        });
  }

  private Text replaced(BiFunction<Formula, Boolean, String> filling) {
    return new Text(replaced(text.en(), filling), replaced(text.zh(), filling));
  }

  private String replaced(String words, BiFunction<Formula, Boolean, String> filling) {
    return BLANK
        .matcher(words)
        .replaceAll(
            blank -> {
              Formula formula = requireNonNull(blanks.get(blank.group(1).strip()));
              return Matcher.quoteReplacement(
                  filling.apply(formula, isInTex(words, blank.start())));
            });
  }
}
