package io.kingpost.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** The diagrams of the built-in templates, as formulas from statics done on paper. */
final class DiagramForms {
  private DiagramForms() {}

  /** One formula for each member, in the distance from its start. */
  static final class Form {
    private final DoubleUnaryOperator[] members;

    Form(DoubleUnaryOperator... members) {
      this.members = members;
    }

    /** Checks every segment's ends and curve, and that no extreme lies inside it. */
    void verify(JsonNode answer, String where) {
      assertEquals(members.length, answer.size(), where);
      int member = 0;
      for (JsonNode segments : answer) {
        DoubleUnaryOperator form = members[member++];
        for (JsonNode segment : segments) {
          double from = segment.get("from").asDouble() + 1e-9;
          double to = segment.get("to").asDouble() - 1e-9;
          double start = form.applyAsDouble(from);
          double end = form.applyAsDouble(to);
          double bulge = form.applyAsDouble((from + to) / 2) - (start + end) / 2;
          assertEquals(start, segment.get("start").asDouble(), 1e-6, where);
          assertEquals(end, segment.get("end").asDouble(), 1e-6, where);
          assertEquals(
              Math.abs(bulge) < 1e-7 ? "straight" : bulge > 0 ? "above" : "below",
              segment.get("curve").asText(),
              where);
          assertEquals(0, bulge, Math.abs(end - start) / 4 + 1e-6, where);
        }
      }
    }
  }

  static List<Form> of(String template, int shape, Map<String, Double> values) {
    double a = values.getOrDefault("a", Double.NaN);
    double b = values.getOrDefault("b", Double.NaN);
    double h = values.getOrDefault("h", Double.NaN);
    double l = values.getOrDefault("L", Double.NaN);
    double q = values.getOrDefault("q", Double.NaN);
    double p = values.getOrDefault("P", Double.NaN);
    double m = values.getOrDefault("M0", Double.NaN);
    double s = a + b;
    return switch (template + shape) {
      case "beams/draw-simple0" ->
          List.of(
              new Form(x -> x < a ? p * b / s : -p * a / s),
              new Form(x -> x < a ? p * b * x / s : p * a * (s - x) / s));
      case "beams/draw-simple1" -> {
        double right = q * b * b / (2 * s);
        double left = q * b - right;
        yield List.of(
            new Form(x -> left - q * x, x -> -right),
            new Form(x -> left * x - q * x * x / 2, x -> right * (a - x)));
      }
      case "beams/draw-simple2" ->
          List.of(new Form(x -> m / s), new Form(x -> m * x / s - (x < a ? 0 : m)));
      case "beams/draw-overhang0" -> {
        double left = q * l / 2 - p * a / l;
        yield List.of(
            new Form(x -> left - q * x, x -> p),
            new Form(x -> left * x - q * x * x / 2, x -> -p * (a - x)));
      }
      case "beams/draw-hinged0" ->
          List.of(
              new Form(
                  x -> -p / 2 * (a - x) - q * (a - x) * (a - x) / 2,
                  x -> p * x / 2,
                  x -> p * (b / 2 - x) / 2));
      case "beams/draw-shape0" ->
          List.of(
              new Form(x -> p + q * (a - x), x -> p),
              new Form(x -> -p * (s - x) - q * (a - x) * (a - x) / 2, x -> -p * (b - x)));
      case "beams/draw-shape1" -> {
        double left = -q * b * b / (2 * (a + 2));
        yield List.of(
            new Form(x -> left, x -> q * (b - x)),
            new Form(x -> left * x, x -> -q * (b - x) * (b - x) / 2));
      }
      case "frames/draw-portal0" ->
          List.of(new Form(x -> p * x, x -> p * h * (1 - x / l) + q * x * (l - x) / 2, x -> 0));
      case "frames/draw-portal1" -> {
        double left = q * l / 2 - p * h / l;
        yield List.of(
            new Form(x -> p, x -> left - q * x, x -> 0),
            new Form(x -> -left, x -> 0, x -> left - q * l));
      }
      case "frames/draw-cantilever0" ->
          List.of(
              new Form(x -> -q * l, x -> 0),
              new Form(x -> p, x -> q * (l - x)),
              new Form(x -> -q * l * l / 2 - p * (h - x), x -> -q * (l - x) * (l - x) / 2));
      case "frames/draw-shape0" -> {
        double thrust = q * a * a / (2 * h);
        yield List.of(
            new Form(
                x -> -thrust * x,
                x -> -q * (a - x) * (a - x) / 2,
                x -> -q * x * x / 2,
                x -> -thrust * (h - x)));
      }
      case "frames/draw-shape1" ->
          List.of(
              new Form(
                  x -> p * x / 2,
                  x -> p * h * (1 - x / a) / 2,
                  x -> -p * h * x / (2 * a),
                  x -> -p * (h - x) / 2));
      default -> throw new AssertionError("No closed form for " + template + ", shape " + shape);
    };
  }
}
