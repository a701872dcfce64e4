package io.kingpost.problems;

import java.util.List;
import java.util.Map;

/** The answers to the templates on dynamics, from textbook flexibilities and stiffnesses. */
final class DynamicForms {
  private static final double TURN = 2 * Math.PI;

  private final Map<String, Double> values;

  DynamicForms(Map<String, Double> values) {
    this.values = values;
  }

  private double of(String name) {
    return values.getOrDefault(name, Double.NaN);
  }

  List<?> of(String name, int shape) {
    double a = of("a");
    double b = of("b");
    double h = of("h");
    double m = of("m");
    double ei = of("EI");
    double beam = a * a * a / ei;
    double column = ei / (h * h * h);
    return switch (name) {
      case "freedoms" -> List.of(List.of("2", "2", "1", "2", "3", "2", "3", "4").get(shape));
      case "beam-frequency" -> {
        double delta =
            List.of(
                    a * a * b * b / (3 * ei * (a + b)),
                    a * a * (a + b) / (3 * ei),
                    1.5 * beam,
                    beam / 6 + 1 / (4 * of("k")))
                .get(shape);
        yield List.of(1000 * delta, 1 / Math.sqrt(m * delta), TURN * Math.sqrt(m * delta));
      }
      case "frame-frequency" -> {
        double k =
            List.of(24 * column, 9 * column, 3 * ei / (h * h * (h + of("L") / 2))).get(shape);
        double omega = Math.sqrt(k / (shape == 1 ? 2 * m : m));
        yield List.of(k, omega, omega / TURN);
      }
      case "magnification" ->
          List.of(
                  forced(6 / beam, 0, a / 2),
                  forced(3 / beam, 0, 1000 * beam / 3),
                  forced(2 / beam, 0, a))
              .get(shape);
      case "damping" ->
          shape == 0
              ? forced(24 * column, of("xi"), 1000 / (24 * column))
              : forced(3 * column, of("xi"), h);
      case "decay" -> {
        double xi = Math.log(of("y0") / of("y1")) / (TURN * of("n"));
        yield List.of(TURN * Math.sqrt(m / (3 * (shape + 1) * column)), xi, 1 / (2 * xi));
      }
      case "two-storey" -> {
        double lower = 24 * (shape + 1) * ei / Math.pow(of("h1"), 3);
        double upper = 24 * ei / Math.pow(of("h2"), 3);
        yield modes(lower + upper, -upper, upper, of("m2"));
      }
      default ->
          switch (shape) {
            case 0 -> flexible(4 * beam / 9, 7 * beam / 18, 4 * beam / 9, of("m2"));
            case 1 -> flexible(beam / 6, -beam / 4, beam, of("m2"));
            default ->
                flexible(
                    1 / (3 * column), a * h * h / (2 * ei), beam / 3 + a * a * h / ei, of("m1"));
          };
    };
  }

  private List<Double> forced(double k, double xi, double perUnitForce) {
    double theta = of("theta");
    double m = of("m");
    double beta = k / Math.hypot(k - m * theta * theta, 2 * xi * Math.sqrt(k * m) * theta);
    return List.of(Math.sqrt(k / m), beta, beta * of("F") * perUnitForce);
  }

  private List<Double> flexible(double d11, double d12, double d22, double m2) {
    double determinant = d11 * d22 - d12 * d12;
    List<Double> modes = modes(d22 / determinant, -d12 / determinant, d11 / determinant, m2);
    return List.of(1000 * d12, modes.get(0), modes.get(1), modes.get(2));
  }

  /** By the stiffness method, which the product does not use. */
  private List<Double> modes(double k11, double k12, double k22, double m2) {
    double m1 = of("m1");
    double half = (k11 / m1 + k22 / m2) / 2;
    double root = Math.sqrt(half * half - (k11 * k22 - k12 * k12) / (m1 * m2));
    return List.of(
        Math.sqrt(half - root),
        Math.sqrt(half + root),
        ((half - root) * m1 - k11) / k12,
        ((half + root) * m1 - k11) / k12);
  }
}
