package io.kingpost.figures;

import java.util.ArrayList;
import java.util.List;

/** What is already on the sheet, for deciding where the next thing can go. */
final class Obstacles {
  /** The least white between a label and a line. */
  private static final double AIR = 1;

  private final List<Line> lines = new ArrayList<>();
  private final List<Box> labels = new ArrayList<>();

  /** A line that is not {@code firm} keeps labels off, but other lines may cross it. */
  private record Line(Vec a, Vec b, double halfWidth, boolean firm) {}

  void add(Vec a, Vec b, double width, boolean firm) {
    lines.add(new Line(a, b, width / 2, firm));
  }

  void add(Box label) {
    labels.add(label);
  }

  /** Whether a label could stand here. Neighbours in a row keep a word's space apart. */
  boolean isFree(Box box) {
    Box spaced = new Box(box.left() - 4, box.top() - 1, box.right() + 4, box.bottom() + 1);
    for (Box label : labels) {
      if (label.overlaps(spaced)) {
        return false;
      }
    }
    for (Line line : lines) {
      if (box.meets(line.a, line.b, line.halfWidth + AIR)) {
        return false;
      }
    }
    return true;
  }

  boolean crossesLabel(Vec a, Vec b) {
    for (Box label : labels) {
      if (label.meets(a, b, 1.5)) {
        return true;
      }
    }
    return false;
  }

  /** How much of a path runs within the margin of a firm line or a label: 0 if it is clear. */
  int crowding(Vec a, Vec b, double margin) {
    int steps = 1 + (int) (a.distance(b) / 5);
    int crowded = 0;
    for (int i = 0; i <= steps; i++) {
      crowded += isCrowded(Box.around(a.towards(b, (double) i / steps), 0, 0), margin) ? 1 : 0;
    }
    return crowded;
  }

  private boolean isCrowded(Box point, double margin) {
    for (Line line : lines) {
      if (line.firm && point.meets(line.a, line.b, line.halfWidth + margin)) {
        return true;
      }
    }
    Box near = point.grown(margin);
    for (Box label : labels) {
      if (label.overlaps(near)) {
        return true;
      }
    }
    return false;
  }

  /** Whether anything at all, be it a light line or a label, comes within the margin of a point. */
  boolean isNear(Vec point, double margin) {
    Box spot = Box.around(point, 0, 0);
    for (Line line : lines) {
      if (spot.meets(line.a, line.b, line.halfWidth + margin)) {
        return true;
      }
    }
    return labels.stream().anyMatch(spot.grown(margin)::overlaps);
  }

  /** Whether a point lies on or beside a light line, such as an arrow of a distributed load. */
  boolean isOnLightLine(Vec point, double margin) {
    Box spot = Box.around(point, 0, 0);
    for (Line line : lines) {
      if (!line.firm && spot.meets(line.a, line.b, line.halfWidth + margin)) {
        return true;
      }
    }
    return false;
  }

  /** How far a level or plumb line can run from a point before it nears anything. */
  double clearRun(Vec from, Vec direction, double most) {
    double clear = 0;
    double blocked = most;
    if (isFree(Box.of(from, from.plus(direction, most)))) {
      return most;
    }
    while (blocked - clear > 1) {
      double middle = (clear + blocked) / 2;
      if (isFree(Box.of(from, from.plus(direction, middle)))) {
        clear = middle;
      } else {
        blocked = middle;
      }
    }
    return clear;
  }
}
