package io.kingpost.problems.determinate;

import io.kingpost.problems.expression.Tex;
import io.kingpost.text.Text;
import java.util.List;
import java.util.stream.DoubleStream;

/** A sum of products, in TeX, with each product's sign in front of it. */
final class Terms {
  private final StringBuilder tex = new StringBuilder();

  /** Adds a product, unless one of its factors is 0. */
  Terms add(double sign, String... factors) {
    if (!List.of(factors).contains("0")) {
      tex.append(tex.isEmpty() ? (sign < 0 ? "-" : "") : (sign < 0 ? " - " : " + "));
      tex.append(String.join(" \\times ", factors));
    }
    return this;
  }

  Terms product(double... factors) {
    return add(
        DoubleStream.of(factors).reduce(1, (a, b) -> a * b),
        DoubleStream.of(factors).map(Math::abs).mapToObj(Tex::number).toArray(String[]::new));
  }

  Text equation(String left, double value, String unit) {
    String sum = tex.isEmpty() ? "0" : tex.toString();
    return Text.of("$" + left + " = " + sum + " = " + Tex.number(value) + "$" + Tex.after(unit));
  }
}
