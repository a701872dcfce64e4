package io.kingpost.problems;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The answers to the slope-deflection and moment-distribution templates, set up on paper. */
final class JointForms {
  /** Rotations and translations, counted on each shape's figure. */
  private static final List<String> COUNTS =
      List.of("2 0", "2 1", "3 1", "0 1", "4 2", "2 2", "2 0", "3 2", "4 2", "1 2", "4 1", "1 1");

  private final Map<String, Double> values;
  private final double l1;
  private final double l2;
  private final double l3;
  private final double l;
  private final double h;
  private final double q;
  private final double w;
  private final double p;
  private final double f;

  private JointForms(Map<String, Double> values) {
    this.values = values;
    l1 = value("L1");
    l2 = value("L2");
    l3 = value("L3");
    l = value("L");
    h = value("h");
    q = value("q");
    w = value("w");
    p = value("P");
    f = value("F");
  }

  static boolean covers(String template) {
    return template.startsWith("slope-deflection/") || template.startsWith("moment-distribution/");
  }

  static List<?> of(String template, int shape, Map<String, Double> values) {
    String name = template.substring(template.indexOf('/') + 1);
    if (name.equals("unknowns")) {
      return List.of(COUNTS.get(shape).split(" ", -1));
    }
    JointForms forms = new JointForms(values);
    return template.startsWith("slope")
        ? forms.equations(name + shape)
        : forms.tables(name + shape);
  }

  private double value(String name) {
    return values.getOrDefault(name, Double.NaN);
  }

  /** Each row is an equation's coefficients and then its right side. */
  private static double[] solve(double[]... rows) {
    DMatrixRMaj reduced = CommonOps_DDRM.rref(new DMatrixRMaj(rows), rows.length, null);
    return IntStream.range(0, rows.length)
        .mapToDouble(row -> reduced.get(row, rows.length))
        .toArray();
  }

  /** Two joints, with the sum of the stiffnesses and the unbalanced moment at each. */
  private static double[] pair(double atB, double between, double atC, double onB, double onC) {
    return solve(new double[] {atB, between, -onB}, new double[] {between, atC, -onC});
  }

  /** The rotation and sway of a portal with fixed feet, whose beam is hinged at the right. */
  private double[] hingedPortal() {
    return pair(4 / h + 3 / l, -6 / (h * h), 15 / (h * h * h), -w * l * l / 8, -f);
  }

  private List<Double> equations(String shape) {
    double c = value("c");
    double settled = 36000 * value("Delta");
    return switch (shape) {
      case "fixed-end-moments0" -> {
        double a = value("a");
        double b = l1 - a;
        yield List.of(-p * a * b * b / (l1 * l1), p * a * a * b / (l1 * l1), -q * l2 * l2 / 8);
      }
      case "fixed-end-moments1" -> List.of(3 * p * l1 / 16, -q * l2 * l2 / 12, q * l2 * l2 / 12);
      case "fixed-end-moments2" -> List.of(p * l1 / 8, -q * l2 * l2 / 3, -q * l2 * l2 / 6);
      case "fixed-end-moments3" -> List.of(-q * l1 * l1 / 30, q * l1 * l1 / 20, value("M0") / 2);
      case "continuous-beam0" -> {
        double t = (q * l2 * l2 / 8 - p * l1 / 8) / (4 / l1 + 3 / l2);
        yield List.of(t, 2 * t / l1 - p * l1 / 8, 3 * t / l2 - q * l2 * l2 / 8);
      }
      case "continuous-beam1" -> {
        double t = (p * l2 / 8 - q * l1 * l1 / 12) / (8 / l1 + 4 / l2);
        yield List.of(t, 8 * t / l1 + q * l1 * l1 / 12, 2 * t / l2 + p * l2 / 8);
      }
      case "continuous-beam2" -> {
        double t = -(q * l1 * l1 / 12 + f * c / 2) / (4 / l1 + 3 / l2);
        yield List.of(t, 2 * t / l1 - q * l1 * l1 / 12, 3 * t / l2 + f * c / 2);
      }
      case "three-spans0" -> {
        double m = q * l2 * l2 / 12;
        double[] t = pair(4 / l1 + 4 / l2, 2 / l2, 4 / l2 + 4 / l3, -m, m);
        yield List.of(t[0], t[1], -4 * t[0] / l1);
      }
      case "three-spans1" -> {
        double[] t = threeSpans();
        yield List.of(t[0], t[1], 3 * t[1] / l3 - 3 * p * l3 / 16);
      }
      case "braced-frame0" -> {
        double t = q * l2 * l2 / 8 / (8 / l1 + 6 / l2 + 4 / h);
        yield List.of(t, -(8 / l1 + 4 / h) * t, 2 * t / h);
      }
      case "braced-frame1" -> {
        double t = (3 * p * l / 16 - w * h * h / 12) / (4 / h + 6 / l);
        yield List.of(t, 2 * t / h - w * h * h / 12, 6 * t / l - 3 * p * l / 16);
      }
      case "braced-frame2" -> {
        double t = (q * l * l / 12 - f * c) / (4 / l + 3 / h);
        yield List.of(t, 3 * t / h, 2 * t / l + q * l * l / 12);
      }
      case "sway-frame0" -> {
        double[] t = hingedPortal();
        yield List.of(t[0], t[1], 2 * t[0] / h - 6 * t[1] / (h * h));
      }
      case "sway-frame1" -> {
        // The column's shear is known, so it acts as a guided member.
        double t = w * h * h / 6 / (1 / h + 6 / l);
        yield List.of(t, w * h * h * h * h / 24 + t * h / 2, -w * h * h / 3 - t / h);
      }
      case "sway-frame2" -> {
        double push = 3 * w * h / 8 + f;
        yield List.of(push * h * h * h / 9, -push * h / 3 - w * h * h / 8, -2 * push * h / 3);
      }
      case "sway-frame3" -> {
        double k = 2 * h / l;
        double t = f * h * h / 4 / (6 * k + 1);
        yield List.of(t, f * h * h * h / 24 + t * h / 2, -f * h / 2 * (3 * k + 1) / (6 * k + 1));
      }
      case "settlement0" -> {
        double m = -6 * settled / (l1 * l1);
        double t = -(m + 3 * settled / (l2 * l2)) / (4 / l1 + 3 / l2);
        yield List.of(m, t, m + 2 * t / l1);
      }
      case "settlement1" -> {
        double m = -3 * settled / (l2 * l2);
        double t = -m / (4 / l1 + 3 / l2);
        yield List.of(m, t, 4 * t / l1);
      }
      default -> throw new AssertionError(shape);
    };
  }

  private double[] threeSpans() {
    double m = q * l2 * l2 / 12;
    return pair(4 / l1 + 8 / l2, 4 / l2, 8 / l2 + 3 / l3, -m, m - 3 * p * l3 / 16);
  }

  private static double share(double own, double others) {
    return own / (own + others);
  }

  private List<Double> tables(String shape) {
    return switch (shape) {
      case "factors0" -> List.of(share(8 / l1, 9 / l2 + 4 / h), share(9 / l2, 8 / l1 + 4 / h), 0.0);
      case "factors1" ->
          List.of(share(3 / l1, 2 / l2 + 4 / h), share(2 / l2, 3 / l1 + 4 / h), -1.0);
      case "factors2" -> List.of(share(8 / l1, 3 / h), 0.0, 0.5);
      case "factors3" -> List.of(share(3 / l1, 6 / l2), share(6 / l2, 3 / l1), 0.5);
      case "one-joint0" -> {
        double mu = share(4 / l1, 3 / l2);
        double u = p * l1 / 8 - q * l2 * l2 / 8;
        yield List.of(mu, u, p * l1 / 8 - mu * u, -p * l1 / 8 - mu * u / 2);
      }
      case "one-joint1" -> {
        double mu = share(4 / l2, 6 / l1);
        double u = 3 * p * l1 / 16 - value("M0");
        yield List.of(mu, u, value("M0") + mu * u, -mu * u / 2);
      }
      case "one-joint2" -> {
        double mu = share(4 / l1, 3 / l2);
        double m = q * l1 * l1 / 12;
        double u = m + f * value("c") / 2;
        yield List.of(mu, u, mu * u - m, -m - mu * u / 2);
      }
      case "one-joint-frame0" -> {
        double u = q * l1 * l1 / 8;
        double t = -u / (6 / l1 + 8 / l2 + 4 / h);
        yield List.of(u, u + 6 * t / l1, 4 * t / h, 4 * t / l2);
      }
      case "one-joint-frame1" -> {
        double u = -q * l2 * l2 / 3;
        double t = -u / (4 / l1 + 1 / l2 + 3 / h);
        yield List.of(u, 4 * t / l1, u + t / l2, u / 2 - t / l2);
      }
      case "several-joints0" -> {
        double[] t = threeSpans();
        yield List.of(share(8 / l2, 4 / l1), -4 * t[0] / l1, 3 * t[1] / l3 - 3 * p * l3 / 16);
      }
      case "several-joints1" -> {
        double m = q * l2 * l2 / 12;
        double[] t = pair(4 / l1 + 4 / l2, 2 / l2, 4 / l2 + 4 / l3, p * l1 / 8 - m, m);
        yield List.of(share(4 / l2, 4 / l3), 2 * t[0] / l1 - p * l1 / 8, -4 * t[1] / l3);
      }
      case "several-joints2" -> {
        // By the three-moment equation, for the hogging moments at B and C.
        double middle = l2 / 1.5;
        double load = 3 * p * l2 * middle / 8;
        double[] m =
            pair(2 * (l1 + middle), middle, 2 * (middle + l3), -q * l1 * l1 * l1 / 4 - load, -load);
        yield List.of(share(3 / l1, 6 / l2), m[0], -m[1]);
      }
      case "braced-frame0" -> {
        double m = q * l2 * l2 / 12;
        double[] t = pair(6 / l1 + 8 / l2 + 4 / h, 4 / l2, 8 / l2 + 4 / h, -m, m);
        yield List.of(share(8 / l2, 6 / l1 + 4 / h), -(6 / l1 + 4 / h) * t[0], -4 * t[1] / h);
      }
      case "braced-frame1" -> {
        double m = q * l2 * l2 / 12;
        double[] t =
            pair(3 / h + 8 / l1, 4 / l1, 8 / l1 + 8 / l2 + 3 / h, -p * l1 / 8, p * l1 / 8 - m);
        yield List.of(
            share(8 / l1, 8 / l2 + 3 / h), m - (8 / l2 + 3 / h) * t[1], m + 4 * t[1] / l2);
      }
      case "sway-frame0" -> {
        double[] t = hingedPortal();
        double propped = w * l * l / 8 * share(4 / h, 3 / l);
        yield List.of(
            -1.5 * propped / h - f, 2 * t[0] / h - 6 * t[1] / (h * h), -3 * t[1] / (h * h));
      }
      case "sway-frame1" -> {
        double s = -3 / (h * h);
        double[] t =
            solve(
                new double[] {4 / h + 8 / l, 4 / l, 2 * s, 0},
                new double[] {4 / l, 3 / h + 8 / l, s, 0},
                new double[] {2 * s, s, 15 / (h * h * h), f});
        yield List.of(-f, 2 * t[0] / h + 2 * s * t[2], 3 * t[1] / h + s * t[2]);
      }
      case "sway-frame2" -> {
        // The load's symmetric and antisymmetric halves, each in closed form.
        double k = 2 * h / l;
        double even = w * h * h / 24 * (k + 3) / (k + 2);
        double odd = w * h * h / 4 * (4 * k + 1) / (6 * k + 1);
        yield List.of(w * h / (8 + 12 * k) - w * h / 2, -even - odd, even - odd);
      }
      default -> throw new AssertionError(shape);
    };
  }
}
