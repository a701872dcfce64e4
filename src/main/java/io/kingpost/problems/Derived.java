package io.kingpost.problems;

import io.kingpost.input.Node;
import io.kingpost.problems.expression.Tex;
import io.kingpost.text.Text;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An entry of {@code let}: a value that follows from earlier ones. */
record Derived(String name, Formula formula, String unit, @Nullable Text label) {

  /** Reads an expression, or {@code {formula, unit, label}}. */
  static Derived read(String name, Node node, Set<String> earlier) {
    if (!node.isMap()) {
      return new Derived(name, Formula.read(node, earlier), "", null);
    }
    node.allowOnly("formula", "unit", "label");
    return new Derived(
        name,
        Formula.read(node.get("formula"), earlier),
        Fields.unit(node),
        node.find("label").map(Fields::text).orElse(null));
  }

  /** The solution's step that works it out. */
  Text step(Map<String, Double> drawn) {
    String chain =
        Stream.of(
                Tex.name(name),
                Tex.formula(formula.expression()),
                Tex.formula(formula.expression(), drawn),
                Tex.number(formula.value(drawn)))
            .distinct()
            .collect(Collectors.joining(" = ", "$", "$" + Tex.after(unit)));
    return label == null
        ? new Text(chain + ".", chain + "。")
        : new Text(label.en() + ": " + chain + ".", label.zh() + "：" + chain + "。");
  }
}
