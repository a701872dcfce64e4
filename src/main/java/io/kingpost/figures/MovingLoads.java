package io.kingpost.figures;

import java.util.List;
import java.util.stream.Stream;

/**
 * Draws loads that have no fixed place. They stand clear of the structure, and are not to scale.
 */
final class MovingLoads {
  private static final double WHEEL = 3.5;
  private static final double SHAFT = 30;
  private static final double BAND = 13;

  private final Sheet sheet;
  private final Riders riders;
  private final Vec left;
  private final Vec right;

  private MovingLoads(Sheet sheet, Skeleton skeleton, Riders riders) {
    this.sheet = sheet;
    this.riders = riders;
    List<String> track = riders.track();
    left = skeleton.at(skeleton.model.member(track.get(0)).from());
    right = skeleton.at(skeleton.model.member(track.get(track.size() - 1)).to());
  }

  /** A live load has a dashed outline. A train runs over all, or hangs from a lower chord. */
  static void draw(Sheet sheet, Skeleton skeleton, Riders riders) {
    if (riders.live() != null) {
      new MovingLoads(sheet, skeleton, riders).live(Label.of(riders.live()));
    }
    if (!riders.train().isEmpty()) {
      new MovingLoads(sheet, skeleton, riders).train();
    }
  }

  private void train() {
    List<Label> loads = riders.train().stream().map(Label::of).toList();
    List<Label> gaps = riders.gaps().stream().map(Label::of).toList();
    double pitch =
        12 + Stream.concat(loads.stream(), gaps.stream()).mapToDouble(Label::width).max().orElse(0);
    pitch = Math.max(pitch, 44);
    double start = left.x() + Math.max(0, right.x() - left.x() - pitch * gaps.size()) * 0.3;
    boolean hangs = left.y() > 1;
    Vec out = hangs ? Vec.DOWN : Vec.UP;
    double level = hangs ? sheet.bounds().bottom() + 2 : sheet.bounds().top() - 2;
    sheet.line(Ink.LOAD, Pen.DASHED, new Vec(left.x(), level), new Vec(right.x(), level));
    Vec first = new Vec(start, level).plus(out, WHEEL + 0.7);
    for (int i = 0; i < loads.size(); i++) {
      Vec wheel = first.plus(Vec.RIGHT, pitch * i);
      Vec near = wheel.plus(out, WHEEL + 1);
      Vec far = near.plus(out, SHAFT);
      sheet.circle(Ink.LOAD, Pen.MEDIUM, wheel, WHEEL);
      sheet.arrow(Ink.LOAD, Pen.BOLD, hangs ? near : far, hangs ? far : near, 9);
      sheet.write(Ink.LOAD, loads.get(i), loads.get(i).clearOf(far, out, 4));
      if (i < gaps.size()) {
        Vec from = near.towards(far, hangs ? 0.6 : 0.36);
        Vec to = from.plus(Vec.RIGHT, pitch);
        sheet.line(Ink.DIMENSION, Pen.HAIR, from, to);
        List.of(from, to).forEach(end -> Dimensions.tick(sheet, end, Vec.RIGHT));
        sheet.write(
            Ink.DIMENSION, gaps.get(i), gaps.get(i).clearOf(from.towards(to, 0.5), Vec.UP, 2));
      }
    }
    Vec middle = first.plus(out, WHEEL + SHAFT / 2);
    Vec last = middle.plus(Vec.RIGHT, pitch * gaps.size());
    sheet.arrow(Ink.LOAD, Pen.THIN, middle.plus(Vec.LEFT, 8), middle.plus(Vec.LEFT, 24), 6);
    sheet.arrow(Ink.LOAD, Pen.THIN, last.plus(Vec.RIGHT, 8), last.plus(Vec.RIGHT, 24), 6);
  }

  private void live(Label label) {
    double foot = sheet.bounds().top() - 4;
    Vec from = new Vec(left.x(), foot - BAND);
    Vec to = new Vec(right.x(), foot - BAND);
    sheet.line(Ink.LOAD, Pen.DASHED, from, to);
    int gaps = Math.max(2, (int) (from.distance(to) / 22));
    for (int i = 0; i <= gaps; i++) {
      Vec tail = from.towards(to, (double) i / gaps);
      sheet.arrow(Ink.LOAD, Pen.THIN, tail, tail.plus(Vec.DOWN, BAND), 5);
    }
    sheet.write(Ink.LOAD, label, label.clearOf(from.towards(to, 0.5), Vec.UP, 3));
  }
}
