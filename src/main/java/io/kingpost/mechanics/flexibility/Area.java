package io.kingpost.mechanics.flexibility;

import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A part of a diagram whose area and centroid are known by heart.
 *
 * @param height the greatest ordinate, or for a bulge the one at its middle
 * @param centroid its distance from the start, as a share of the width
 */
public record Area(Form form, double width, double height, double centroid) {
  /** The standard shapes, each with the share of its rectangle that it fills. */
  public enum Form {
    RECTANGLE(1, 1),
    TRIANGLE(1, 2),
    /** Under a parabola that rises from its vertex. */
    SPANDREL(1, 3),
    CUBIC_SPANDREL(1, 4),
    /** Between a parabola and its chord. */
    BULGE(2, 3),
    /** The moments of a simple span under a triangular load. */
    CUBIC_BULGE(2, 3);

    public final int above;
    public final int below;

    Form(int above, int below) {
      this.above = above;
      this.below = below;
    }
  }

  public double size() {
    return width * height * form.above / form.below;
  }

  /** Splits a stretch of one piece. An ordinate no larger than {@code noise} is zero. */
  static List<Area> of(Diagram.Piece piece, double from, double to, double noise) {
    double width = to - from;
    double start = piece.at(from);
    double end = piece.at(to);
    Polynomial slope = piece.polynomial().derivative();
    double[] ends = {from - piece.from(), to - piece.from()};
    double[] sags = new double[2];
    Arrays.setAll(sags, i -> -slope.derivative().at(ends[i]) * width * width / 8);
    boolean uniform = Math.abs(sags[0] - sags[1]) <= noise;
    List<Area> areas = new ArrayList<>();
    for (int tip = 0; tip < 2; tip++) {
      double far = tip == 0 ? end : start;
      boolean vertex =
          Math.abs(tip == 0 ? start : end) + Math.abs(slope.at(ends[tip])) * width <= noise;
      if (vertex && Math.abs(far) > noise && (uniform || Math.abs(sags[tip]) <= noise)) {
        double share = uniform ? 0.75 : 0.8;
        Form form = uniform ? Form.SPANDREL : Form.CUBIC_SPANDREL;
        return List.of(new Area(form, width, far, tip == 0 ? share : 1 - share));
      }
    }
    if (Math.abs(start - end) <= noise) {
      areas.add(new Area(Form.RECTANGLE, width, start, 0.5));
    } else {
      areas.add(new Area(Form.TRIANGLE, width, start, 1.0 / 3));
      areas.add(new Area(Form.TRIANGLE, width, end, 2.0 / 3));
    }
    int less = Math.abs(sags[0]) <= Math.abs(sags[1]) ? 0 : 1;
    areas.add(new Area(Form.BULGE, width, sags[less], 0.5));
    areas.add(
        new Area(Form.CUBIC_BULGE, width, (sags[1 - less] - sags[less]) / 2, (8.0 - less) / 15));
    areas.removeIf(area -> Math.abs(area.height) <= noise);
    return areas;
  }
}
