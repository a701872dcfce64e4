package io.kingpost.problems.statics;

import static java.util.Objects.requireNonNull;

import io.kingpost.figures.ConcurrentFigure;
import io.kingpost.figures.Drawing;
import io.kingpost.figures.Size;
import io.kingpost.input.Node;
import io.kingpost.mechanics.Point;
import io.kingpost.problems.Family;
import io.kingpost.problems.Part;
import io.kingpost.problems.Tolerance;
import io.kingpost.problems.Worksheet;
import io.kingpost.problems.expression.Tex;
import io.kingpost.problems.mistakes.Carry;
import io.kingpost.problems.mistakes.Mistake;
import io.kingpost.problems.mistakes.Rule;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The family {@code concurrent-forces}: forces at a point, to be projected and added. */
public final class ConcurrentForces implements Family.Form {
  private static final Point X = new Point(1, 0);
  private static final Point Y = new Point(0, 1);

  /** A sum of projections below this share of the largest force is spoilt by rounding. */
  private static final double LEAST = 0.15;

  private final List<Pull> pulls;

  /**
   * A force, numbered from 1.
   *
   * @param sense the signs of its projections, of which one is 0 if it lies along an axis
   */
  private record Pull(int number, Point sense) {
    boolean isInclined() {
      return sense.x() * sense.y() != 0;
    }

    double size(Map<String, Double> values) {
      return requireNonNull(values.get("F" + number));
    }

    double angle(Map<String, Double> values) {
      return requireNonNull(values.get("alpha" + number));
    }

    Point direction(Map<String, Double> values, boolean swapped) {
      if (!isInclined()) {
        return sense;
      }
      Point acute = Point.atDegrees(swapped ? 90 - angle(values) : angle(values));
      return new Point(sense.x() * acute.x(), sense.y() * acute.y());
    }

    String term(Map<String, Double> values, Point axis) {
      String ratio = axis.equals(X) ? "\\cos " : "\\sin ";
      return (sense.dot(axis) < 0 ? " - " : " + ")
          + Tex.number(size(values))
          + (isInclined() ? ratio + Tex.number(angle(values)) + "^\\circ" : "");
    }
  }

  private ConcurrentForces(List<Pull> pulls) {
    this.pulls = pulls;
  }

  /** Reads {@code forces}, how many there are. Each has a quadrant or an axis to itself. */
  public static Family family(Node options) {
    int count = options.allowOnly("name", "forces").find("forces").map(Node::integer).orElse(3);
    if (count < 2 || count > 4) {
      throw options.get("forces").error("expected a number from 2 to 4");
    }
    return random -> {
      List<Point> senses =
          new ArrayList<>(
              List.of(new Point(1, 1), new Point(-1, 1), new Point(-1, -1), new Point(1, -1)));
      Collections.shuffle(senses, random);
      if (count > 2 && random.nextBoolean()) {
        senses.set(count - 1, new Point(0, senses.get(count - 1).y()));
      }
      List<Pull> pulls = new ArrayList<>();
      senses.subList(0, count).forEach(sense -> pulls.add(new Pull(pulls.size() + 1, sense)));
      return new ConcurrentForces(List.copyOf(pulls));
    };
  }

  @Override
  public String fields() {
    StringBuilder yaml = new StringBuilder("values:\n");
    for (Pull pull : pulls) {
      yaml.append("  F%s: {from: 10, to: 60, step: 5, unit: kN}\n".formatted(pull.number));
      if (pull.isInclined()) {
        yaml.append("  alpha%s: {of: [30, 40, 45, 50, 60], unit: deg}\n".formatted(pull.number));
      }
    }
    return yaml.toString();
  }

  @Override
  public Optional<Drawing> drawing(Map<String, Double> values, boolean inSymbols, Size size) {
    List<ConcurrentFigure.Force> forces = new ArrayList<>();
    for (Pull pull : pulls) {
      String angle =
          !pull.isInclined()
              ? ""
              : inSymbols ? "α_" + pull.number : Tex.amount(pull.angle(values), "°");
      String label = inSymbols ? "F_" + pull.number : Tex.amount(pull.size(values), "kN");
      forces.add(new ConcurrentFigure.Force(pull.direction(values, false), label, angle));
    }
    return Optional.of(ConcurrentFigure.draw(forces, size));
  }

  @Override
  public boolean isAwkward(Map<String, Double> values) {
    Point sum = sum(values, false);
    return Math.min(Math.abs(sum.x()), Math.abs(sum.y())) < LEAST * largest(values);
  }

  @Override
  public List<Part> parts(Worksheet sheet) {
    Map<String, Double> values = sheet.values();
    sheet.write(
        new Text(
            "A force's projection on an axis is its size times the cosine of the acute angle between them. It is positive if it points the same way as the axis.",
            "力在轴上的投影等于力的大小乘以力与该轴所夹锐角的余弦；指向与轴的正向一致时为正。"));
    Part across = projection(sheet, "x", X);
    Part up = projection(sheet, "y", Y);
    Point sum = sum(values, false);
    String working =
        "$F_R = \\sqrt{(\\sum F_x)^2 + (\\sum F_y)^2} = \\sqrt{%s^2 + %s^2} = %s$ kN"
            .formatted(
                Tex.number(Math.abs(sum.x())),
                Tex.number(Math.abs(sum.y())),
                Tex.number(sum.length()));
    sheet.write(new Text("The resultant is " + working + ".", "合力的大小为 " + working + "。"));
    Carry carry =
        new Carry(List.of("sqrt(x^2 + y^2)"), Map.of("x", across.id(), "y", up.id()), Map.of());
    Part size =
        new Part(
            "FR",
            new Text("Size of the resultant, $F_R$", "合力的大小 $F_R$"),
            null,
            null,
            List.of(),
            Tolerance.key(sum.length(), "kN", largest(values)),
            slips(values, Point::length, false),
            List.of(carry));
    return List.of(across, up, size);
  }

  private Part projection(Worksheet sheet, String name, Point axis) {
    Map<String, Double> values = sheet.values();
    double value = tidy(sum(values, false).dot(axis), values);
    String terms =
        pulls.stream()
            .filter(pull -> pull.sense.dot(axis) != 0)
            .map(pull -> pull.term(values, axis))
            .collect(Collectors.joining())
            .replaceFirst("^ \\+ |^ (-) ", "$1");
    String symbol = "F_{R" + name + "}";
    String working =
        "$%s = \\sum F_%s = %s = %s$ kN".formatted(symbol, name, terms, Tex.number(value));
    sheet.write(
        new Text(
            "Along %s: %s.".formatted(name, working), "向 %s 轴投影：%s。".formatted(name, working)));
    return new Part(
        "FR" + name,
        new Text(
            "The resultant's projection $%s$".formatted(symbol),
            "合力在 %s 轴上的投影 $%s$".formatted(name, symbol)),
        axis.equals(X)
            ? new Text("Positive to the right", "向右为正")
            : new Text("Positive upward", "向上为正"),
        null,
        List.of(),
        Tolerance.key(value, "kN", largest(values)),
        slips(values, axis::dot, true),
        List.of());
  }

  /** Only those that stand well clear of the key and of each other. */
  private List<Mistake> slips(
      Map<String, Double> values, Function<Point, Double> result, boolean signed) {
    double right = result.apply(sum(values, false));
    double swapped = tidy(result.apply(sum(values, true)), values);
    double apart = 0.05 * Math.max(largest(values), Math.abs(right));
    List<Mistake> slips = new ArrayList<>();
    if (signed && Math.abs(right) > apart) {
      slips.add(Mistake.of(Rule.SIGN_REVERSED, Tolerance.key(-right, "kN", largest(values))));
    }
    if (Math.abs(Math.abs(swapped) - Math.abs(right)) > apart) {
      slips.add(
          Mistake.of(Rule.SINE_COSINE_SWAPPED, Tolerance.key(swapped, "kN", largest(values))));
    }
    return List.copyOf(slips);
  }

  private Point sum(Map<String, Double> values, boolean swapped) {
    return pulls.stream()
        .map(pull -> pull.direction(values, swapped).times(pull.size(values)))
        .reduce(new Point(0, 0), Point::plus);
  }

  private double tidy(double force, Map<String, Double> values) {
    return Math.abs(force) < 1e-9 * largest(values) ? 0 : force;
  }

  private double largest(Map<String, Double> values) {
    return pulls.stream().mapToDouble(pull -> pull.size(values)).max().orElseThrow();
  }
}
