package io.kingpost.problems;

import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.Map;

/** Answers for arches, inclined and composite beams and their kin, from statics done on paper. */
final class DeterminateForms {
  private final Map<String, Double> values;
  private final double a;
  private final double b;
  private final double f;
  private final double h;
  private final double l;
  private final double p;
  private final double q;
  private final double s;

  private DeterminateForms(Map<String, Double> values) {
    this.values = values;
    a = get("a");
    b = get("b");
    f = get("f");
    h = get("h");
    l = get("L");
    p = get("P");
    q = get("q");
    s = a + b;
  }

  /** Empty for a template that is not one of these. */
  static List<?> of(String template, int shape, Map<String, Double> values) {
    DeterminateForms forms = new DeterminateForms(values);
    return template.startsWith("arches/")
        ? forms.arch(template.substring("arches/".length()) + shape)
        : forms.straight(template + shape);
  }

  private double get(String name) {
    return values.getOrDefault(name, Double.NaN);
  }

  private static double shear(double beam, double thrust, double slope) {
    return (beam - thrust * slope) / hypot(1, slope);
  }

  private static double axial(double beam, double thrust, double slope) {
    return -(beam * slope + thrust) / hypot(1, slope);
  }

  private static List<?> section(double thrust, double moment, double beam, double slope) {
    return List.of(thrust, moment, shear(beam, thrust, slope), axial(beam, thrust, slope));
  }

  /** At a parabola's quarter points, a half-span load gives ±ql²/64, and P at the other −Pl/32. */
  private List<?> arch(String shape) {
    double half = (p * l / 8 + q * l * l / 16) / f;
    double whole = (p * l / 8 + q * l * l / 8) / f;
    double crowned = (p * l / 4 + q * l * l / 8) / f;
    double quarter = 3 * q * l * l / 32 + p * l / 8;
    double nearForce = 3 * p / 4 + q * l / 8;
    double nearSpread = p / 4 + 3 * q * l / 8;
    double slope = 2 * f / l;
    return switch (shape) {
      case "thrust0" -> List.of(nearForce, nearSpread, half);
      case "thrust1" -> List.of(nearSpread, nearForce, half);
      case "thrust2" -> List.of(3 * p / 4 + q * l / 2, p / 4 + q * l / 2, whole);
      case "section0" ->
          section(half, 3 * q * l * l / 256 - 3 * p * l / 128, nearSpread - q * l / 8, 3 * f / l);
      case "section1" -> section(half, q * l * l / 64 - p * l / 32, q * l / 4 - nearSpread, -slope);
      case "section2" -> section(whole, -p * l / 32, (q * l + p) / 4, slope);
      case "point-load0" ->
          List.of(half, shear(nearForce, half, slope), shear(nearForce - p, half, slope));
      case "point-load1" ->
          List.of(half, axial(p - nearForce, half, -slope), axial(-nearForce, half, -slope));
      case "circular0" -> {
        double r = get("r");
        yield section((p + q * r) / 4, 0.02 * q * r * r - 0.1 * p * r, p / 4 + 0.35 * q * r, 0.75);
      }
      case "circular1" -> {
        double thrust = p / 2 + 2 * q * f;
        double moment = p * f / 4 + 1.5 * q * f * f - thrust * f * (sqrt(5.25) - 1.5);
        yield section(thrust, moment, -p / 4 - q * f, -1 / sqrt(5.25));
      }
      case "tied0" -> List.of(nearSpread, half, q * l * l / 64 - p * l / 32);
      case "tied1" -> {
        double pull = whole * f / (f - get("t"));
        yield List.of(q * l / 2 + p / 4, pull, quarter - p * l / 16 - pull * (0.75 * f - get("t")));
      }
      case "rational-axis0" -> List.of(q * l * l / (16 * f), 9 * f / 8);
      case "rational-axis1" -> List.of(crowned, quarter / crowned);
      case "rational-axis2" ->
          List.of((p + get("P2")) * l / (4 * f), f * (p + get("P2") / 2) / (p + get("P2")));
      case "rational-axis3" -> List.of(q * l * l / (8 * f), 7 * f / 16, "A parabola");
      case "line-of-thrust0" -> List.of(q * l * l / (16 * f), f, q * l * l / 64);
      case "line-of-thrust1" -> List.of(p * l / (8 * f), f / 2, -p * l / 32);
      case "line-of-thrust2" -> {
        double r = (l * l / 4 + f * f) / (2 * f);
        yield List.of(
            crowned, quarter / crowned, quarter - crowned * (f - r + sqrt(r * r - l * l / 16)));
      }
      default -> List.of();
    };
  }

  private List<?> straight(String shape) {
    double stair = (q * l + get("g") * hypot(l, h)) / 2;
    double m1 = get("M1");
    double m2 = get("M2");
    double v1 = get("V1");
    double v2 = get("V2");
    double d = get("d");
    return switch (shape) {
      case "inclined-beams/point-load0" ->
          List.of(p * b / s, p * a * b / s, 0.8 * p * b / s, -0.6 * p * b / s);
      case "inclined-beams/point-load1" ->
          List.of(p * a / s, p * a * b / s, -0.8 * p * a / s, 0.6 * p * a / s);
      case "inclined-beams/point-load2" ->
          List.of(p * b / s, p * a * b / s, 2 * p * b / s / sqrt(5), p * b / s / sqrt(5));
      case "inclined-beams/stair0" -> List.of(stair, stair * l / 4);
      case "inclined-beams/stair1" ->
          List.of(stair, stair * l / hypot(l, h), -stair * h / hypot(l, h));
      case "inclined-beams/inclined-roller0" -> List.of(q * l / 4, 3 * q * l / 4, -q * l / sqrt(2));
      case "inclined-beams/inclined-roller1" ->
          List.of(q * l / 2, q * l / sqrt(12), -q * l / sqrt(12));
      case "inclined-beams/inclined-roller2" ->
          List.of(-q * l * l / (2 * h), q * l, -q * l * (l * l / (2 * h) + h) / hypot(l, h));
      case "composite/trussed-beam0" ->
          List.of(q * s * s / (2 * h), -q * s * s / (2 * a), -q * b * b / 2);
      case "composite/trussed-beam1" ->
          List.of(q * a * hypot(2 * a, h) / (2 * h), -q * a, q * a * a / 2);
      case "composite/propped0" ->
          List.of(-q * s * s * hypot(a, h) / (2 * a * h), q * s * s / (2 * h), -q * b * b / 2);
      case "composite/propped1" -> List.of(p * s * hypot(a, h) / (a * h), -p * s / h, -p * b);
      case "composite/tied-rafters0" -> List.of(q * a / 2, q * a * a / h, q * a * a);
      case "beams/partial-load0" -> {
        double left = q * b * (get("c") + b / 2) / (s + get("c"));
        yield List.of(left, q * b - left, left * (a + b / 2) - q * b * b / 8);
      }
      case "beams/partial-load1" -> List.of(q * b, -q * b * (a + b / 2), -q * b * b / 2);
      case "beams/partial-load2" ->
          List.of(q * b / 2 - q * b * b / (3 * s), q * b * b / (3 * s), q * a * b * b / (3 * s));
      case "beams/superposition0" -> List.of(-p * a, q * l * l / 8 - (get("M0") + p * a) / 2);
      case "beams/superposition1" -> List.of(-q * a * a / 2, p * l / 4 - q * a * a / 4);
      case "beams/from-shear0" -> {
        double load = 2 * v2 * s / (a * a);
        yield List.of(load, v2 * b, v1 * v1 / (2 * load));
      }
      case "beams/from-shear1" -> List.of(v1 - v2, v2 / b, -(v1 - v2) * a - v2 * (a + b / 2));
      case "beams/from-moment0" -> {
        double force = (m1 * s + m2 * a) / (a * b);
        yield List.of(-(force * a + m2) / s, force, m2 / get("c"));
      }
      case "beams/from-moment1" -> {
        double force = (m1 * s + (m2 - m1) * a) / (a * b);
        yield List.of(-(force * a + m2 - m1) / s, force, m2 - m1);
      }
      case "trusses/k-truss0", "trusses/k-truss1" -> {
        double share = hypot(a, b) / (2 * b);
        yield List.of(get("P1") * share, get("P1") * a / (2 * b), (get("P1") + get("P2")) * share);
      }
      case "frames/unequal-feet0" -> {
        double push = p * h / (2 * h - d);
        yield List.of(-push, push * (h - d) / a, -push * (h - d));
      }
      case "frames/unequal-feet1" -> {
        double push = p * a / (2 * h - d);
        yield List.of(-push, push * h / a, -push * h);
      }
      case "frames/compound0" -> List.of(q * b / 2, p * h / a + q * b / 2, p * h);
      case "frames/compound1" -> List.of(q * a / 2, -q * a * b / 2, p * h + q * a * b / 2);
      default -> List.of();
    };
  }
}
