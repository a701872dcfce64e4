package io.kingpost.problems;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** The answers to the templates on influence lines, from statics on paper and from sweeps. */
final class InfluenceForms {
  private final Map<String, Double> values;
  private final double a;
  private final double b;
  private final double c;
  private final double l;

  InfluenceForms(Map<String, Double> values) {
    this.values = values;
    a = of("a");
    b = of("b");
    c = of("c");
    l = of("L");
  }

  private double of(String name) {
    return values.getOrDefault(name, Double.NaN);
  }

  /** For each part: a number, the right options, or a function of the distance from the left. */
  List<?> of(String name, int shape) {
    double s = a + b;
    double p = of("p");
    double d = of("d");
    return switch (name) {
      case "reactions" -> {
        double left = List.of(0.0, b, a).get(shape);
        yield lines(x -> 1 - (x - left) / l, x -> (x - left) / l);
      }
      case "shear-and-moment" -> {
        double left = shape == 2 ? c : 0;
        yield shape == 3
            ? lines(x -> shear(x, l, l), x -> Math.min(0, l - x))
            : lines(x -> shear(x - left, a, l), x -> moment(x - left, a, l));
      }
      case "hinged-beam" -> hinged(shape);
      case "truss-bar" -> truss(shape);
      case "fixed-loads" -> {
        double q = of("q");
        double tip = of("P") * c;
        double left = shape == 0 ? q * s / 2 - tip / s : (q * b * b / 2 + tip) / s;
        yield shape == 0
            ? List.of(left - q * a, left * a - q * a * a / 2)
            : List.of(left, left * a - tip);
      }
      case "load-train" -> train(shape);
      case "absolute-moment" -> absolute(shape);
      case "live-load" ->
          shape == 0
              ? List.of(p * b * b / (2 * s), -p * (a * a + c * c) / (2 * s))
              : List.of(p * a * b / 2, -p * a * c / s * (c + d) / 2);
      case "continuous-shape" ->
          List.of(
              lines(
                      x -> Math.max(0, 1 - x / a) + overSupport(x) / a,
                      this::overSupport,
                      x -> (x < a ? moment(x, a / 2, a) : 0) + overSupport(x) / 2,
                      x -> (x < a ? shear(x, a / 2, a) : 0) + overSupport(x) / a)
                  .get(shape));
      case "which-spans" ->
          List.of(
                  List.of("AB; CD", "BC; CD"),
                  List.of("BC; DE", "AB; BC; DE"),
                  List.of("AB; CD", "AB; CD; DE"),
                  List.of("BC; DE", "AB; CD; DE"))
              .get(shape);
      case "pattern-loading" -> pattern(shape);
      default -> envelope(shape == 0 ? 0 : a);
    };
  }

  private static List<DoubleUnaryOperator> lines(DoubleUnaryOperator... lines) {
    return List.of(lines);
  }

  private static double shear(double x, double section, double span) {
    return (x < section ? 0 : 1) - x / span;
  }

  private static double moment(double x, double section, double span) {
    return (1 - x / span) * section - Math.max(0, section - x);
  }

  /** The three-moment equation for two spans. */
  private double overSupport(double x) {
    double span = x < a ? a : b;
    double fromEnd = x < a ? x : a + b - x;
    return -fromEnd * (span * span - fromEnd * fromEnd) / (2 * span * (a + b));
  }

  /** A main part's line, which falls to zero along the span that hangs from its tip. */
  private static DoubleUnaryOperator hung(DoubleUnaryOperator main, double tip, double span) {
    return x -> x < tip ? main.applyAsDouble(x) : main.applyAsDouble(tip) * (1 - (x - tip) / span);
  }

  private List<?> hinged(int shape) {
    double tip = l + c;
    double d = of("d");
    return switch (shape) {
      case 0 -> lines(hung(x -> x / l, tip, d), hung(x -> moment(x, a, l), tip, d));
      case 1 -> lines(x -> Math.max(0, x - tip) / d, hung(x -> shear(x, a, l), tip, d));
      case 2 -> lines(hung(x -> 1 - x / l, tip, d), hung(x -> x < l ? 0 : 1, tip, d));
      default -> lines(x -> Math.max(0, x - a) / l, hung(x -> -x, a, l));
    };
  }

  private List<?> truss(int shape) {
    double h = of("h");
    double cosec = Math.hypot(a, h) / h;
    double panel = shape == 3 ? 2 * a : a;
    double span = shape == 3 ? 6 * a : 4 * a;
    double start = shape == 1 ? 2 * a : panel;
    double centre = shape == 1 ? 3 * a : 2 * a;
    int chord = shape == 1 || shape == 2 ? 1 : -1;
    int diagonal = shape == 0 ? 1 : -1;
    return lines(
        x -> chord * moment(x, centre, span) / h,
        x -> diagonal * cosec * (Math.max(0, Math.min(1, (x - start) / panel)) - x / span));
  }

  private List<?> train(int shape) {
    double s = a + b;
    double[] loads = {of("P1"), of("P2"), shape == 3 ? 0 : of("P3")};
    double[] offsets = {0, of(shape == 3 ? "d2" : "d1"), of("d1") + of("d2")};
    DoubleUnaryOperator line =
        x ->
            x < 0 || x > s + (shape == 3 ? c : 0)
                ? 0
                : shape == 1 ? shear(x, a, s) : moment(x, a, s) * (shape == 2 ? s / (a * b) : 1);
    double most = 0;
    double least = 0;
    double worst = 0;
    for (int half = -20; half < 50; half++) {
      for (double start : List.of(half / 2.0 - 1e-10, half / 2.0 + 1e-10)) {
        double value = 0;
        for (int i = 0; i < loads.length; i++) {
          value += loads[i] * line.applyAsDouble(start + offsets[i]);
        }
        worst = value > most ? half / 2.0 : worst;
        most = Math.max(most, value);
        least = Math.min(least, value);
      }
    }
    return shape % 2 == 0
        ? List.of("Load " + (1 + Arrays.binarySearch(offsets, a - worst)), most)
        : List.of(most, least);
  }

  /** Every section, with each load in turn standing on it. */
  private List<?> absolute(int shape) {
    double left = of(shape == 0 ? "P1" : "P2");
    double right = of(shape == 0 ? "P2" : "P1");
    double most = 0;
    double where = 0;
    for (int step = 0; step < 200_000; step++) {
      double x = l * step / 200_000;
      double peak = moment(x, x, l);
      double value =
          Math.max(
              left * peak + right * Math.max(0, moment(x + of("d"), x, l)),
              right * peak + left * Math.max(0, moment(x - of("d"), x, l)));
      where = value > most ? x : where;
      most = Math.max(most, value);
    }
    return List.of(where, most);
  }

  private List<?> pattern(int shape) {
    double g = of("g");
    double p = of("p");
    if (shape == 1) {
      return List.of(-(g / 10 + 7 * p / 60) * l * l, (0.075 * g + 0.1 * p) * l * l);
    }
    double first = -l * l * l / (8 * (l + b));
    double second = -b * b * b / (8 * (l + b));
    return List.of((g + p) * (first + second), (g + p) * (l * l / 8 + first / 2) + g * second / 2);
  }

  private List<?> envelope(double left) {
    double light = of("g");
    double heavy = light + of("p");
    return lines(x -> bent(x - left, left, heavy, light), x -> bent(x - left, left, light, heavy));
  }

  private double bent(double x, double left, double span, double overhangs) {
    if (x < 0 || x > l) {
      return -overhangs * Math.pow(x < 0 ? left + x : l + a - x, 2) / 2;
    }
    return span * x * (l - x) / 2 - overhangs * (left * left * (1 - x / l) + a * a * x / l) / 2;
  }
}
