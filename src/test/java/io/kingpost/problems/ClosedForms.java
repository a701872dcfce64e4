package io.kingpost.problems;

import static java.lang.Math.hypot;

import io.kingpost.problems.expression.Tex;
import java.util.List;
import java.util.Map;

/** The answers to the built-in templates, from statics done on paper and not from the solver. */
final class ClosedForms {
  private ClosedForms() {}

  /** The values of one draw. One that the shape lacks is not a number. */
  private record Draw(Map<String, Double> values) {
    double of(String name) {
      return values.getOrDefault(name, Double.NaN);
    }
  }

  /** A number, or the English words of the right option, for each part of a template's shape. */
  static List<?> of(String template, int shape, Map<String, Double> values) {
    if (template.contains("/draw-")) {
      return DiagramForms.of(template, shape, values);
    }
    List<?> determinate = DeterminateForms.of(template, shape, values);
    if (!determinate.isEmpty()) {
      return determinate;
    }
    if (JointForms.covers(template)) {
      return JointForms.of(template, shape, values);
    }
    if (template.startsWith("displacement/") || template.startsWith("force-method/")) {
      return FlexibilityForms.of(template, shape, values);
    }
    Draw draw = new Draw(values);
    String name = template.substring(template.indexOf('/') + 1);
    return template.startsWith("beams/")
        ? beam(name, shape, draw)
        : template.startsWith("trusses/") ? truss(name, shape, draw) : frame(name, shape, draw);
  }

  private static String option(double value, String unit) {
    return "$" + Tex.number(value, 3) + "$ " + unit;
  }

  private static List<?> beam(String name, int shape, Draw draw) {
    double a = draw.of("a");
    double b = draw.of("b");
    double l = draw.of("L");
    double q = draw.of("q");
    double p = draw.of("P");
    double s = a + b;
    return switch (name + shape) {
      case "overhang0" ->
          List.of(q * (l + a) * (l + a) / (2 * l), q * (l * l - a * a) / (2 * l), -q * a * a / 2);
      case "overhang1" -> List.of(q * l / 2 + p * (l + a) / l, q * l / 2 - p * a / l, -p * a);
      case "point-loads0", "point-loads1" -> {
        double c = draw.of("c");
        double left = (draw.of("P1") * (b + c) + draw.of("P2") * c) / (s + c);
        double right = draw.of("P1") + draw.of("P2") - left;
        yield List.of(left, right, shape == 0 ? left * a : right * c);
      }
      case "cantilever0", "cantilever1" -> List.of(q * a + p, -q * a * a / 2 - p * s);
      case "couple0" -> List.of(draw.of("M0") / s, draw.of("M0") * a / s, -draw.of("M0") * b / s);
      case "couple1" -> {
        double left = (p * b / 2 - draw.of("M0")) / s;
        yield List.of(left, left * a, left * a + draw.of("M0"));
      }
      case "shear-jump0" ->
          List.of(q * s / 2 + p * b / s, q * (b - a) / 2 + p * b / s, q * (b - a) / 2 - p * a / s);
      case "triangular-load0" -> List.of(q * l / 6, q * l / 3, q * l * l / 16);
      case "triangular-load1" -> List.of(q * l / 2, -q * l * l / 6, -q * l * l / 48);
      case "largest-moment0", "largest-moment1" -> {
        double left = shape == 0 ? q * a * (1 - a / (2 * s)) : q * l / 2 - p * a / l;
        yield List.of(left, left / q, left * left / (2 * q));
      }
      case "hinged0" -> List.of(p / 2, q * a + p / 2, -q * a * a / 2 - p * a / 2);
      case "hinged1" -> List.of(q * b / 2, p / 2 + q * b / 2 * (l + a) / l, -q * b * a / 2);
      case "inclined-force0" -> {
        double down = p * Math.sqrt(3) / 2;
        yield List.of(p / 2, down * a / s, down * a * b / s);
      }
      case "inclined-force1" -> List.of(-p * Math.sqrt(3) / 2, p / 2 * a / s, p / 2 * a * b / s);
      case "terms0" -> List.of("cantilever");
      case "terms1" -> List.of("point of contraflexure");
      case "terms2" -> List.of("shear force");
      case "choose-reaction0" -> List.of(option(q * l / 3, "kN"), option(q * l * l / 16, "kN·m"));
      case "choose-reaction1" -> List.of(option(q * l / 2, "kN"), option(-q * l * l / 3, "kN·m"));
      case "diagram-shapes0" -> List.of("A sloping straight line", "A parabola");
      case "diagram-shapes1" -> List.of("Carries on unchanged", "Jumps");
      case "diagram-shapes2" -> List.of("Jumps", "Has a kink but no jump");
      default -> List.of();
    };
  }

  /** Chords carry the equivalent beam's moment over the depth, and diagonals its shear. */
  private static List<?> truss(String name, int shape, Draw draw) {
    double a = draw.of("a");
    double h = draw.of("h");
    double p = draw.of("P");
    double p1 = draw.of("P1");
    double p2 = draw.of("P2");
    double cosec = hypot(a, h) / h;
    double cot = a / h;
    return switch (name + shape) {
      case "joints0" -> List.of(p, -p / 2 * cosec, p / 2 * cot);
      case "joints1" -> {
        double shift = draw.of("F") / cot / 2;
        yield List.of(-(p / 2 - shift) * cosec, -(p / 2 + shift) * cosec, (p / 2 + shift) * cot);
      }
      case "cantilever0" -> List.of(-p2 * cosec, p2 * cot, p2);
      case "cantilever1" -> List.of((p1 + 2 * p2) * cot, -(p1 + p2) * cosec, -p2 * cot);
      case "sections0" -> {
        double left = 3 * p1 / 4 + p2 / 2;
        yield List.of(-(2 * left - p1) * cot, (left - p1) * cosec, left * cot);
      }
      case "sections1" -> {
        double left = p1 / 4 + p2 / 2;
        yield List.of(-left * cot, -left * cosec, 2 * left * cot);
      }
      case "warren0" -> {
        double left = (2 * p1 + p2) / 3;
        yield List.of(-2 * left * cot, -(left - p1) * cosec, (3 * left - p1) * cot);
      }
      case "warren1" -> {
        double right = (p1 + 2 * p2) / 3;
        yield List.of(-2 * right * cot, right * cosec, right * cot);
      }
      case "roof0" ->
          List.of(-1.5 * p * hypot(2 * a, h) / h, 3 * p * cot, -p / 2 * hypot(2 * a, h) / h);
      case "roof1" -> List.of(-p * hypot(2 * a, h) / h, -p / 2 * hypot(2 * a, h) / h, 3 * p * cot);
      case "idle-bars0" -> List.of("DG; EH");
      case "idle-bars1" -> List.of("CF; DG; EH");
      case "idle-bars2" -> List.of("CF; DG; DH; EH; FD");
      case "idle-bars3" -> List.of("CF; DH; EH");
      case "idle-bars4" -> List.of("DF; EF");
      case "idle-bars5" -> List.of("DF");
      case "struts-and-ties0" -> List.of("BC; BD; DE");
      case "struts-and-ties1" -> List.of("AC; CD; CE");
      case "struts-and-ties2" -> List.of("AD; DE; EB");
      case "struts-and-ties3" -> List.of("AC; CB; DC");
      case "ideal-truss0" ->
          List.of("Its bars are straight; Its joints are frictionless pins; Loads act at joints");
      case "ideal-truss1" ->
          List.of(
              "The bottom chord carries less; The diagonals carry less; The top chord carries less");
      case "ideal-truss2" ->
          List.of("It may brace a strut against buckling; It may work under other loads");
      case "zero-force0" -> List.of("DG", "Compression");
      case "zero-force1" -> List.of("EH", "Tension");
      case "zero-force2" -> List.of("DG", "Tension");
      case "zero-force3" -> List.of("DG", "Compression");
      default -> List.of();
    };
  }

  private static List<?> frame(String name, int shape, Draw draw) {
    double a = draw.of("a");
    double h = draw.of("h");
    double l = draw.of("L");
    double q = draw.of("q");
    double p = draw.of("P");
    return switch (name + shape) {
      case "cantilever0" -> List.of(-q * l * l / 2, -q * l, -q * l * l / 2 - p * h);
      case "cantilever1" -> List.of(-p * l, -p, -p * l - q * h * h / 2);
      case "portal0" -> List.of(q * l / 2 + p * h / l, p * h, q * l / 2 - p * h / l);
      case "portal1" -> List.of(-q * h, p / 2 + q * h * h / (2 * l), q * h * h / 2);
      case "three-hinged0" -> List.of(q * a / 4, q * a * a / (4 * h), -q * a * a / 4);
      case "three-hinged1" -> {
        double thrust = q * a * a / (2 * h - draw.of("d"));
        yield List.of(q * a - thrust * draw.of("d") / (2 * a), thrust, -thrust * h);
      }
      case "gable0" -> {
        double thrust = q * a * a / (2 * (h + draw.of("f")));
        yield List.of(q * a, thrust, -thrust * h);
      }
      case "tension-face0" ->
          List.of("Tension on the right face", "Tension on the bottom face", "No moment");
      case "tension-face1" ->
          List.of(
              "Tension on the right face", "Tension on the top face", "Tension on the right face");
      default -> List.of();
    };
  }
}
