package io.kingpost.grading.diagram;

import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Cuts a piecewise polynomial at its jumps, kinks, extremes and inflections. */
final class Arcs {
  /** An extreme this close to a break, as a share of the length, is at that break. */
  private static final double SLIVER = 1e-6;

  private static final int FIGURES = 12;

  private final double length;
  private final double noise;
  private final List<Arc> arcs = new ArrayList<>();

  private Arcs(double length, double noise) {
    this.length = length;
    this.noise = noise;
  }

  /** Takes any value up to {@code noise} for the rounding error in a zero. */
  static List<Arc> of(Diagram diagram, double noise) {
    Arcs cutter = new Arcs(diagram.length(), noise);
    List<Diagram.Piece> pieces = cutter.joined(diagram.pieces());
    for (int i = 0; i < pieces.size(); i++) {
      cutter.cut(pieces.get(i), i > 0 && cutter.isTangent(pieces.get(i - 1), pieces.get(i)));
    }
    return List.copyOf(cutter.arcs);
  }

  /** Without the breaks at which nothing happens, as under an axial load in a moment diagram. */
  private List<Diagram.Piece> joined(List<Diagram.Piece> pieces) {
    List<Diagram.Piece> joined = new ArrayList<>();
    for (Diagram.Piece piece : pieces) {
      int last = joined.size() - 1;
      if (last >= 0 && carriesOn(joined.get(last), piece)) {
        Diagram.Piece before = joined.get(last);
        joined.set(last, new Diagram.Piece(before.from(), piece.to(), before.polynomial()));
      } else {
        joined.add(piece);
      }
    }
    return joined;
  }

  private boolean carriesOn(Diagram.Piece before, Diagram.Piece piece) {
    int stops = 1 + Math.max(before.polynomial().degree(), piece.polynomial().degree());
    for (int i = 0; i <= stops; i++) {
      double at = piece.from() + (piece.to() - piece.from()) * i / stops;
      if (Math.abs(before.at(at) - piece.at(at)) > noise) {
        return false;
      }
    }
    return true;
  }

  private boolean isTangent(Diagram.Piece before, Diagram.Piece piece) {
    double slope = before.polynomial().derivative().at(before.to() - before.from());
    return Math.abs(before.end() - piece.start()) <= noise
        && Math.abs(slope - piece.polynomial().coefficient(1)) * length <= noise;
  }

  private void cut(Diagram.Piece piece, boolean tangent) {
    double width = piece.to() - piece.from();
    Polynomial slope = piece.polynomial().derivative();
    TreeSet<Double> offsets = new TreeSet<>(slope.signChanges(0, width));
    offsets.addAll(slope.derivative().signChanges(0, width));
    double from = piece.from();
    for (double offset : offsets) {
      double to = piece.from() + offset;
      if (Math.min(to - from, piece.to() - to) > SLIVER * length && isCurved(piece, from, to)) {
        add(piece, from, to, tangent);
        from = to;
      }
    }
    add(piece, from, piece.to(), tangent);
  }

  private boolean isCurved(Diagram.Piece piece, double from, double to) {
    return Math.abs(bulge(piece, from, to, 0.5)) > noise;
  }

  private void add(Diagram.Piece piece, double from, double to, boolean tangent) {
    boolean whole = from == piece.from() && to == piece.to();
    Curve curve =
        whole && !isCurved(piece, from, to)
            ? Curve.STRAIGHT
            : Curve.ofSign(bulge(piece, from, to, 0.5));
    boolean smooth =
        from > piece.from() || (tangent && arcs.get(arcs.size() - 1).segment().curve() == curve);
    arcs.add(
        new Arc(
            new Segment(tidy(from), tidy(to), clean(piece.at(from)), clean(piece.at(to)), curve),
            clean(bulge(piece, from, to, 1.0 / 3)),
            clean(bulge(piece, from, to, 2.0 / 3)),
            smooth));
  }

  private static double bulge(Diagram.Piece piece, double from, double to, double t) {
    return piece.at(from + t * (to - from)) - (1 - t) * piece.at(from) - t * piece.at(to);
  }

  private double clean(double value) {
    return Math.abs(value) <= noise ? 0 : tidy(value);
  }

  /** Rounded so that 11.999999999999998 is written as 12. */
  static double tidy(double value) {
    if (Math.abs(value) < 1e-100) {
      return 0;
    }
    double shift = Math.pow(10, Math.max(0, FIGURES - Math.ceil(Math.log10(Math.abs(value)))));
    return Math.rint(value * shift) / shift;
  }
}
