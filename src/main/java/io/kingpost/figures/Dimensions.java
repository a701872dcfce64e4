package io.kingpost.figures;

import io.kingpost.figures.Chain.Spot;
import io.kingpost.figures.Chain.Station;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Draws a chain of dimensions outside everything else. */
final class Dimensions {
  /** The length of each end of an extension line whose middle is left out. */
  private static final double STUB = 11;

  private final Sheet sheet;
  private final Chain chain;

  /** The direction from the structure to the chain. */
  private final Vec out;

  private final List<Vec> ticks = new ArrayList<>();
  private final List<Double> rooms = new ArrayList<>();

  /** The box around the nodes. */
  private final Box body;

  private Dimensions(Sheet sheet, Skeleton skeleton, Chain chain, Vec out, double level) {
    this.sheet = sheet;
    this.chain = chain;
    this.out = out;
    this.body = Box.of(Vec.ZERO, skeleton.centre().times(2));
    for (Station station : chain.stations()) {
      Vec nearest = nearest(skeleton, station, out);
      ticks.add(nearest.plus(out, level - nearest.dot(out)));
      rooms.add(level - nearest.dot(out) - 6);
    }
  }

  /** Lengths go below the structure, and heights on the side nearer to what they measure. */
  static void draw(Sheet sheet, Skeleton skeleton, Chain lengths, Chain heights) {
    Box content = sheet.bounds();
    List<Dimensions> chains = new ArrayList<>();
    if (!lengths.labels().isEmpty()) {
      chains.add(
          new Dimensions(sheet, skeleton, lengths, Vec.DOWN, level(sheet, skeleton, lengths)));
    }
    if (!heights.labels().isEmpty()) {
      Dimensions right = new Dimensions(sheet, skeleton, heights, Vec.RIGHT, content.right() + 8);
      Dimensions left = new Dimensions(sheet, skeleton, heights, Vec.LEFT, 8 - content.left());
      chains.add(left.remoteness() < right.remoteness() - 20 ? left : right);
    }
    chains.forEach(Dimensions::lines);
    chains.forEach(Dimensions::labels);
  }

  /** Just under the content if the text can tuck in above the line there; otherwise lower. */
  private static double level(Sheet sheet, Skeleton skeleton, Chain chain) {
    double bottom = sheet.bounds().bottom();
    double level = Math.max(bottom + 11, 2 * skeleton.centre().y() + 24);
    for (int i = 0; i < chain.labels().size(); i++) {
      Vec from = nearest(skeleton, chain.stations().get(i), Vec.DOWN);
      Vec to = nearest(skeleton, chain.stations().get(i + 1), Vec.DOWN);
      Label label = chain.labels().get(i);
      Vec centre = label.clearOf(new Vec((from.x() + to.x()) / 2, level), Vec.UP, 2);
      if (!sheet.obstacles.isFree(label.at(centre).grown(3))) {
        return Math.max(level, bottom + label.height() + 7);
      }
    }
    return level;
  }

  private static Vec nearest(Skeleton skeleton, Station station, Vec out) {
    return station.spots().stream()
        .map(Spot::point)
        .map(skeleton::at)
        .max(Comparator.comparingDouble(point -> point.dot(out)))
        .orElseThrow();
  }

  private double remoteness() {
    return rooms.stream().mapToDouble(Double::doubleValue).sum();
  }

  private void lines() {
    Vec in = out.reversed();
    double[] runs = new double[ticks.size()];
    for (int i = 0; i < runs.length; i++) {
      runs[i] = sheet.obstacles.clearRun(ticks.get(i), in, rooms.get(i) + 2) - 2;
    }
    for (int i = 0; i < runs.length; i++) {
      Vec tick = ticks.get(i);
      extension(tick, Math.max(4, runs[i]), runs[i] > rooms.get(i) - 2 * STUB);
      tick(sheet, tick, Vec.RIGHT);
    }
    sheet.line(Ink.DIMENSION, Pen.HAIR, ticks.get(0), ticks.get(ticks.size() - 1));
  }

  /** A line through the inside of a frame would look like a member, so only its ends are drawn. */
  private void extension(Vec tick, double run, boolean arrives) {
    Vec end = tick.plus(out, -run);
    if (run > 3 * STUB && body.grown(-2).meets(end.plus(out, STUB), tick, 0)) {
      sheet.line(Ink.DIMENSION, Pen.HAIR, tick.plus(out, 4), tick.plus(out, -STUB));
      if (arrives) {
        sheet.line(Ink.DIMENSION, Pen.HAIR, end, end.plus(out, STUB));
      }
    } else {
      sheet.line(Ink.DIMENSION, Pen.HAIR, tick.plus(out, 4), end);
    }
  }

  /** The oblique stroke that ends a dimension. */
  static void tick(Sheet sheet, Vec at, Vec along) {
    Vec slash = new Vec(2.4, -2.4).turned(along);
    sheet.svg.path(Ink.DIMENSION, Pen.MEDIUM, false, List.of(at.minus(slash), at.plus(slash)));
  }

  private void labels() {
    List<Label> labels = chain.labels();
    Vec side = out.isPlumb() ? Vec.UP : out;
    List<Integer> tight = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      Label label = labels.get(i);
      int run = 1;
      while (i + run < labels.size() && labels.get(i + run).equals(label)) {
        run++;
      }
      Label all = Label.of(run + " × " + label.words());
      boolean cramped = ticks.get(i).distance(ticks.get(i + 1)) < label.width() + 9;
      boolean wide = ticks.get(i).distance(ticks.get(i + run)) > all.width() + 6;
      if (run > 2 && out.isPlumb() && cramped && wide && repeated(i, run, all)) {
        i += run - 1;
      } else if (!sheet.tryWrite(
          Ink.DIMENSION, label, label.clearOf(middle(i, 1), side, gap(side)))) {
        tight.add(i);
      }
    }
    for (int index : tight) {
      // Neighbours lean apart, so that each keeps a short tie of its own.
      staggered(index, (tight.contains(index - 1) ? 1 : 0) - (tight.contains(index + 1) ? 1 : 0));
    }
  }

  /** Equal panels too narrow for a label each share one, between two longer ticks. */
  private boolean repeated(int first, int count, Label label) {
    if (!sheet.tryWrite(Ink.DIMENSION, label, label.clearOf(middle(first, count), out, 5.6))) {
      return false;
    }
    for (Vec end : List.of(ticks.get(first), ticks.get(first + count))) {
      sheet.line(Ink.DIMENSION, Pen.HAIR, end, end.plus(out, 16));
    }
    return true;
  }

  /** A label too long for its gap stands outside the chain, tied to the gap by a short line. */
  private void staggered(int index, int lean) {
    Label label = chain.labels().get(index);
    Vec middle = middle(index, 1);
    Vec along = ticks.get(index + 1).minus(ticks.get(index)).unit().times(lean < 0 ? -1 : 1);
    double half = label.at(Vec.ZERO).reach(along);
    double[] shifts =
        lean == 0
            ? new double[] {0, -0.4, 0.4, -0.8, 0.8}
            : new double[] {0.8, 1.2, 1.6, 2, 0.4, 0};
    for (double gap : new double[] {8, 23, 38}) {
      for (double shift : shifts) {
        Vec foot = middle.plus(out, gap - 1).plus(along, shift * half * 0.6);
        Vec centre = label.clearOf(middle.plus(along, shift * half), out, gap);
        if (!sheet.obstacles.crossesLabel(middle, foot)
            && sheet.tryWrite(Ink.DIMENSION, label, centre)) {
          sheet.line(Ink.DIMENSION, Pen.HAIR, middle, foot);
          return;
        }
      }
    }
    Placement.led(sheet, Ink.DIMENSION, label, middle, out);
  }

  private static double gap(Vec side) {
    return side.isPlumb() ? 2 : 5.5;
  }

  private Vec middle(int first, int count) {
    return ticks.get(first).towards(ticks.get(first + count), 0.5);
  }
}
