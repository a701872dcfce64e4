package io.kingpost.mechanics.arches;

import io.kingpost.input.BadInput;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Side;
import java.util.OptionalDouble;

/**
 * An arch with level springings and a hinge at midspan. x runs right from the left springing, and y
 * up. A positive moment stretches the inner face.
 *
 * @param tie the height of a level tie. With one, the right springing is on a roller.
 */
public record Arch(Axis axis, SimpleSpan beam, double rise, OptionalDouble tie) {

  /** The curve through the three hinges. */
  public enum Axis {
    PARABOLA,
    CIRCLE,
    /** The curve along which the arch's own loads cause no bending. */
    RATIONAL
  }

  public Arch {
    if (!(beam.length() > 0 && rise > 0)) {
      throw new BadInput("an arch's span and rise must be more than 0");
    }
    if (axis == Axis.CIRCLE && rise > beam.length() / 2) {
      throw new BadInput("a circular arch rises by half of its span at most");
    }
    if (tie.orElse(0) < 0 || tie.orElse(0) >= rise) {
      throw new BadInput("the tie must be at or above the springings, and below the crown");
    }
    if (axis == Axis.RATIONAL && tie.orElse(0) > 0) {
      throw new BadInput("an arch with a raised tie has no rational axis");
    }
    if (beam.loads().stream().anyMatch(load -> load.size() < 0)
        || !(beam.moment(beam.length() / 2) > Weight.NEAR)) {
      throw new BadInput("an arch needs a load between its springings, and all must act downward");
    }
  }

  public double span() {
    return beam.length();
  }

  /** The height of the crown above the line on which the thrust acts. */
  public double lever() {
    return rise - tie.orElse(0);
  }

  /** The inward push of each abutment, or the tension in the tie. */
  public double thrust() {
    return beam.moment(span() / 2) / lever();
  }

  /** The radius of the circle through the three hinges. */
  public double radius() {
    return rise / 2 + span() * span() / (8 * rise);
  }

  public double height(double x) {
    return switch (axis) {
      case PARABOLA -> 4 * rise * x * (span() - x) / (span() * span());
      case CIRCLE -> rise - radius() * (1 - tangent(x, Side.AFTER).x());
      case RATIONAL -> thrustLine(x);
    };
  }

  /** The unit tangent, pointing right: the cosine and the sine of the slope. */
  public Point tangent(double x, Side side) {
    if (axis == Axis.CIRCLE) {
      double sine = (span() / 2 - x) / radius();
      return new Point(Math.sqrt(Math.max(0, 1 - sine * sine)), sine);
    }
    double slope =
        axis == Axis.PARABOLA
            ? 4 * rise * (span() - 2 * x) / (span() * span())
            : beam.shear(x, side) / thrust();
    return new Point(1, slope).times(1 / Math.hypot(1, slope));
  }

  /** The height at which the resultant on a section passes it, wherever the thrust acts. */
  public double thrustLine(double x) {
    return tie.orElse(0) + beam.moment(x) / thrust();
  }

  /** How far from each springing the tie meets the axis. */
  public double tieInset() {
    double drop = lever();
    double half =
        axis == Axis.CIRCLE
            ? Math.sqrt(drop * (2 * radius() - drop))
            : span() / 2 * Math.sqrt(drop / rise);
    return tie.orElse(0) == 0 ? 0 : span() / 2 - half;
  }

  /** The thrust that passes through a section: none below a raised tie. */
  public double thrustAt(double x) {
    return x < tieInset() || x > span() - tieInset() ? 0 : thrust();
  }

  public double moment(double x) {
    return beam.moment(x) - thrustAt(x) * (height(x) - tie.orElse(0));
  }

  public double shear(double x, Side side) {
    return leftResultant(x, side).dot(tangent(x, side).normal());
  }

  public double axial(double x, Side side) {
    return -leftResultant(x, side).dot(tangent(x, side));
  }

  /** The sum of the forces on the part to the left of a section. */
  public Point leftResultant(double x, Side side) {
    return new Point(thrustAt(x), beam.shear(x, side));
  }
}
