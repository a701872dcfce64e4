package io.kingpost.problems;

import io.kingpost.input.Node;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The numbers that one of a template's values may take, and their unit. */
record Range(List<Double> options, String unit) {
  private static final int MOST_OPTIONS = 10_000;

  /** Reads {@code {from, to, step, unit}} or {@code {of, unit}}. */
  static Range read(Node node) {
    String unit = Fields.unit(node);
    if (node.has("of")) {
      Node list = node.allowOnly("of", "unit").get("of");
      return new Range(Fields.some(list).stream().map(Node::number).toList(), unit);
    }
    node.allowOnly("from", "to", "step", "unit", "of");
    BigDecimal from = BigDecimal.valueOf(node.get("from").number());
    BigDecimal width = BigDecimal.valueOf(node.get("to").number()).subtract(from);
    BigDecimal step = BigDecimal.valueOf(node.find("step").map(Node::number).orElse(1.0));
    if (step.signum() <= 0) {
      throw node.get("step").error("the step must be more than 0");
    }
    if (width.signum() < 0) {
      throw node.get("to").error("'to' is less than 'from'");
    }
    double steps = width.divide(step, 0, RoundingMode.FLOOR).doubleValue();
    if (steps >= MOST_OPTIONS) {
      throw node.error("a value may have at most " + MOST_OPTIONS + " steps; use a larger step");
    }
    return new Range(
        IntStream.rangeClosed(0, (int) steps)
            .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue())
            .toList(),
        unit);
  }

  double draw(Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
