package io.kingpost.problems;

import static java.lang.Math.pow;

import java.util.List;
import java.util.Map;

/** The answers on displacements and the force method, from formulas worked on paper. */
final class FlexibilityForms {
  private static final double MM = 1000;

  private final Map<String, Double> values;
  private final double a;
  private final double b;
  private final double c;
  private final double l;
  private final double h;
  private final double p;
  private final double q;
  private final double ei;

  private FlexibilityForms(Map<String, Double> values) {
    this.values = values;
    a = value("a");
    b = value("b");
    c = value("c");
    l = value("L");
    h = value("h");
    p = value("P");
    q = value("q");
    ei = value("EI");
  }

  static List<Double> of(String template, int shape, Map<String, Double> values) {
    String name = template.substring(template.indexOf('/') + 1) + shape;
    FlexibilityForms forms = new FlexibilityForms(values);
    return template.startsWith("displacement/") ? forms.displacement(name) : forms.force(name);
  }

  private double value(String name) {
    return values.getOrDefault(name, Double.NaN);
  }

  private List<Double> displacement(String name) {
    double bar = MM * a / value("EA");
    double beam = MM / ei;
    double height = value("H");
    double alpha = value("alpha");
    double sum = value("t2") + value("t1");
    double gap = value("t2") - value("t1");
    return switch (name) {
      case "truss0" -> List.of(-13.5 * p * bar);
      case "truss1" -> List.of(-8 * p * bar / 3, -157 * p * bar / 9);
      case "truss2" -> List.of((13.5 * value("F") + 2.25 * p) * bar);
      case "beam0" ->
          List.of(
              -beam * (q * pow(l, 4) / 8 + p * pow(l, 3) / 3),
              -(q * pow(l, 3) / 6 + p * l * l / 2) / ei);
      case "beam1" -> List.of(beam * (q * pow(l, 3) * a / 24 - p * a * a * (l + a) / 3));
      case "beam2" ->
          List.of(
              -beam
                  * q
                  * (pow(b, 4) / 8 + b * (pow(a, 3) / 3 + 0.75 * b * a * a + b * b * a / 2) / 2));
      case "beam3" -> List.of(-beam * 5 * q * pow(2 * a, 4) / 768);
      case "frame0" ->
          List.of(-beam * q * (pow(l, 4) / 8 + pow(l, 3) * h / 4), beam * q * l * l * h * h / 8);
      case "frame1" ->
          List.of(beam * (p * pow(h, 3) / 3 + p * h * h * l / 4 + q * pow(l, 3) * h / 24));
      case "frame2" -> List.of(beam * q * pow(h, 3) * (5 * h / 24 + l / 6));
      case "hinge-rotation0" -> List.of(q * (pow(a, 3) / 6 - pow(b, 3) / 24 + b * a * a / 4) / ei);
      case "hinge-rotation1" -> List.of(q * a * a * (a + h) / 3 / ei);
      case "settlement0" ->
          List.of(-MM * (c + value("d") * a / h) / 2, MM * (value("d") + c * h / a) / 2);
      case "settlement1" -> List.of(-MM * (c + value("phi") * l), MM * value("phi") * h);
      case "settlement2" -> List.of(-MM * c * (l + a) / l, c * (l + a) / l / b);
      case "temperature0" ->
          List.of(MM * alpha * (sum / 2 * height + gap / h * l * (l / 2 + height)));
      case "temperature1" -> List.of(MM * alpha * (gap / 2 * l + sum / h * height * (height + l)));
      case "temperature2" -> List.of(-MM * alpha * value("t") * a * a / height);
      case "composite0" -> List.of(-p * (beam * pow(4 * a, 3) / 48 + bar * 125 / 36));
      case "composite1" -> List.of(-p * (beam * pow(2 * a, 3) / 48 + MM / 4 / value("k")));
      default -> throw new AssertionError("no closed form for " + name);
    };
  }

  private List<Double> force(String name) {
    double knee = pow(l, 3) / 3 + l * l * h;
    double sag = -q * (pow(l, 4) / 8 + pow(l, 3) * h / 2);
    return switch (name) {
      case "propped-cantilever0" -> List.of(pow(l, 3) / 3, -q * pow(l, 4) / 8, 3 * q * l / 8);
      case "propped-cantilever1" -> {
        double prop = p * a * a * (2 * a + 3 * b) / (2 * pow(a + b, 3));
        yield List.of(prop, prop * (a + b) - p * a);
      }
      case "propped-cantilever2" -> List.of(q * l / 10, -q * l * l / 15);
      case "propped-cantilever3" ->
          List.of(q * l * l / 8 - p * a / 2, 3 * q * l / 8 + p * (1 + 1.5 * a / l));
      case "frame0" -> List.of(knee, sag, -sag / knee, -sag / knee * l - q * l * l / 2);
      case "frame1" -> {
        double delta = 2 * pow(h, 3) / 3 + h * h * l / 2;
        double spread = q * pow(l, 3) * h / 24;
        yield List.of(delta, spread, -spread / delta, -spread / delta * h);
      }
      case "frame2" -> List.of(pow(h, 3) / 2, q * pow(h, 4) / 8, -q * h / 4, q * h * h / 4);
      case "two-redundants0", "two-redundants1" -> {
        double cross = -l * h * h / 2;
        double first = name.endsWith("0") ? q * l * l * h * h / 4 : q * pow(h, 4) / 8;
        double second = name.endsWith("0") ? sag : -q * pow(h, 3) * l / 6;
        List<Double> found = solve(pow(h, 3) / 3, cross, knee, -first, -second);
        yield List.of(cross, first, found.get(0), found.get(1));
      }
      case "two-redundants2" -> {
        double middle = -q * pow(a, 3) / (12 * a + 16 * b);
        yield List.of(-a / 6, (a + b) / 3, q * a * a / 8 + middle / 2, middle);
      }
      case "symmetry0" -> List.of(p * h * 3 * h / (6 * h + a), p * h * (3 * h + a) / (6 * h + a));
      case "symmetry1" -> List.of(-q * a * a / (h / a + 3), q * a * a * (0.5 - 1 / (h / a + 3)));
      case "symmetry2" -> List.of(p * a / 2 - p * a / (h / a + 4), -p * a / (2 * h / a + 8));
      case "three-moment0" -> {
        double middle = -(q * pow(a, 3) / 4 + 3 * p * b * b / 16) / (2 * a + b);
        yield List.of(middle, q * a / 2 + p / 2 - middle / a - middle / b);
      }
      case "three-moment1" ->
          solve(2 * (a + b), b, 2 * (b + c), -q * (pow(a, 3) + pow(b, 3)) / 4, -q * pow(b, 3) / 4);
      case "three-moment2" -> solve(2 * a, a, 2 * (a + b), 0, b * p * c - q * pow(b, 3) / 4);
      case "settlement0" -> levered(-3 * ei * (c + value("phi") * l) / pow(l, 3), l);
      case "settlement1" -> levered(-3 * ei * c * (l + b) / pow(l * b, 2), -l * b / (l + b));
      case "settlement2" -> levered(ei * c / knee, l);
      case "temperature0" -> levered(1.5e-5 * ei * (value("t2") - value("t1")) / h / l, l);
      case "temperature1" -> {
        double up = value("H");
        double spread =
            (value("t2") - value("t1")) / 2 * l + (value("t2") + value("t1")) / h * up * (up + l);
        yield levered(-1e-5 * spread * ei / (2 * pow(up, 3) / 3 + up * up * l), up);
      }
      case "truss0" -> List.of(17.28 * a, -7.6 * p / 17.28, 1.25 * p - 7.6 * p / 17.28);
      case "truss1" -> List.of(7.90625 * a, p / 2.024, 0.64 * p / 2.024);
      default -> throw new AssertionError("no closed form for " + name);
    };
  }

  private static List<Double> levered(double force, double arm) {
    return List.of(force, force * arm);
  }

  /** Two symmetric equations, by Cramer's rule. */
  private static List<Double> solve(
      double first, double cross, double second, double one, double two) {
    double determinant = first * second - cross * cross;
    return List.of(
        (one * second - two * cross) / determinant, (two * first - one * cross) / determinant);
  }
}
