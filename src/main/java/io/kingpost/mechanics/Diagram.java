package io.kingpost.mechanics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A quantity along one member, as exact polynomials.
 *
 * @param pieces in order, from 0 to the member's length with no gaps
 */
public record Diagram(List<Piece> pieces) {
  /** A distance this close to a break, as a share of the length, is at that break. */
  static final double BREAK_TOLERANCE = 1e-9;

  /**
   * A stretch between two distances along the member.
   *
   * @param polynomial in the distance from {@code from}, not from the member's start
   */
  public record Piece(double from, double to, Polynomial polynomial) {
    /** The value at a distance from the member's start. */
    public double at(double distance) {
      double value = polynomial.at(distance - from);
      return Math.abs(value) <= 1e-13 * polynomial.bound(Math.abs(distance - from)) ? 0 : value;
    }

    public double start() {
      return at(from);
    }

    public double end() {
      return at(to);
    }

    /** The peaks and troughs strictly inside it. */
    public List<Ordinate> turningPoints() {
      return polynomial.derivative().signChanges(0, to - from).stream()
          .map(offset -> new Ordinate(from + offset, at(from + offset)))
          .toList();
    }

    private Piece with(Polynomial other) {
      return new Piece(from, to, other);
    }
  }

  /** A value, and its distance from the member's start. */
  public record Ordinate(double at, double value) {}

  public Diagram {
    pieces = List.copyOf(pieces);
  }

  public double length() {
    return pieces.get(pieces.size() - 1).to();
  }

  /** The value at a distance: just after a jump, and at the ends just inside the member. */
  public double at(double distance) {
    return at(distance, Side.UNSAID);
  }

  /** The value on one side of a distance. At the ends it is the value just inside the member. */
  public double at(double distance, Side side) {
    double slack = (side == Side.BEFORE ? 1 : -1) * BREAK_TOLERANCE * length();
    for (Piece piece : pieces) {
      if (distance < piece.to() + slack) {
        return piece.at(Math.max(piece.from(), Math.min(distance, piece.to())));
      }
    }
    return pieces.get(pieces.size() - 1).end();
  }

  /** Both ends of every piece and every turning point, in order along the member. */
  public List<Ordinate> keyOrdinates() {
    List<Ordinate> ordinates = new ArrayList<>();
    for (Piece piece : pieces) {
      ordinates.add(new Ordinate(piece.from(), piece.start()));
      ordinates.addAll(piece.turningPoints());
      ordinates.add(new Ordinate(piece.to(), piece.end()));
    }
    return ordinates;
  }

  /** The most positive value, where it first occurs. */
  public Ordinate max() {
    return best(Ordinate::value);
  }

  /** The most negative value, where it first occurs. */
  public Ordinate min() {
    return best(ordinate -> -ordinate.value());
  }

  /** The value farthest from zero, with its sign, where it first occurs. */
  public Ordinate peak() {
    return best(ordinate -> Math.abs(ordinate.value()));
  }

  public boolean isZero() {
    return pieces.stream().allMatch(piece -> piece.polynomial().equals(Polynomial.ZERO));
  }

  /** The integral of this diagram times the straight line {@code constant + slope × x}. */
  double area(double constant, double slope) {
    double area = 0;
    for (Piece piece : pieces) {
      double width = piece.to() - piece.from();
      Polynomial once = piece.polynomial().integral(0);
      double byParts = (constant + slope * piece.to()) * once.at(width);
      area =
          Sparse.difference(area, Sparse.difference(slope * once.integral(0).at(width), byParts));
    }
    return area;
  }

  Diagram integral(double atStart) {
    List<Piece> integral = new ArrayList<>();
    double value = atStart;
    for (Piece piece : pieces) {
      Piece next = piece.with(piece.polynomial().integral(value));
      integral.add(next);
      value = next.end();
    }
    return new Diagram(integral);
  }

  /** This diagram times a factor, plus a constant. */
  Diagram scaled(double factor, double constant) {
    Polynomial shift = Polynomial.of(constant);
    return new Diagram(
        pieces.stream()
            .map(piece -> piece.with(piece.polynomial().times(factor).plus(shift)))
            .toList());
  }

  /** The sum with a diagram that breaks at the same distances. */
  Diagram plus(Diagram other) {
    List<Piece> sum = new ArrayList<>();
    for (Piece piece : pieces) {
      sum.add(piece.with(piece.polynomial().plus(other.pieces.get(sum.size()).polynomial())));
    }
    return new Diagram(sum);
  }

  private Ordinate best(ToDoubleFunction<Ordinate> merit) {
    List<Ordinate> ordinates = keyOrdinates();
    Ordinate best = ordinates.get(0);
    for (Ordinate ordinate : ordinates) {
      if (merit.applyAsDouble(ordinate)
          > merit.applyAsDouble(best) + 1e-12 * Math.abs(best.value())) {
        best = ordinate;
      }
    }
    return best;
  }
}
