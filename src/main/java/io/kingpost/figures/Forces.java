package io.kingpost.figures;

import io.kingpost.mechanics.Load;
import io.kingpost.mechanics.Place;
import java.util.ArrayList;
import java.util.List;

/** Draws concentrated forces. An arrow pushes on its point, or pulls where there is no room to. */
final class Forces {
  private static final double LENGTH = 32;
  private static final double HEAD = 9;

  private final Sheet sheet;
  private final Skeleton skeleton;
  private final Ink ink;
  private final List<Shaft> shafts = new ArrayList<>();

  /** An arrow's line, which leaves its point in the direction {@code out}. */
  private record Shaft(Arrow arrow, Vec point, Vec out, double length) {
    Vec end() {
      return point.plus(out, length);
    }

    boolean pushes() {
      return out.dot(arrow.direction()) < 0;
    }
  }

  Forces(Sheet sheet, Skeleton skeleton, Ink ink) {
    this.sheet = sheet;
    this.skeleton = skeleton;
    this.ink = ink;
  }

  /** Draws the model's own forces. */
  void addLoads(Givens givens, Bands bands) {
    List<Load> loads = skeleton.model.loads();
    for (int i = 0; i < loads.size(); i++) {
      if (loads.get(i) instanceof Load.Force force) {
        Arrow.of(i, force, givens).forEach(arrow -> add(arrow, bands));
      }
    }
  }

  void add(Arrow arrow, Bands bands) {
    Vec point = skeleton.at(skeleton.model.pointAt(arrow.place()));
    Vec back = arrow.direction().reversed();
    int behind = crowding(point, back);
    int ahead = crowding(point, arrow.direction());
    boolean pulls = ahead < behind || (ahead == behind && isWedged(arrow.place(), back));
    Vec out = pulls ? arrow.direction() : back;
    Vec start = point;
    if (Math.min(ahead, behind) >= 4) {
      // Both ways are taken, as by the member that it acts along: the arrow runs beside them.
      Vec side = back.normal().facing(back.isPlumb() ? Vec.RIGHT : Vec.UP);
      side = bands.reach(point, side) > 0 ? side.reversed() : side;
      start = point.plus(side, 9);
      out = crowding(start, back) <= crowding(start, arrow.direction()) ? back : arrow.direction();
      sheet.line(ink, Pen.THIN, point, start.plus(side, 3));
    }
    double length = Math.max(arrow.angle() == null ? LENGTH : 44, bands.reach(start, out) + 17);
    Shaft shaft = new Shaft(arrow, start, out, length);
    Vec near = start.plus(out, !start.equals(point) ? 0 : isHinge(arrow.place()) ? 3.8 : 1.6);
    if (shaft.pushes()) {
      sheet.arrow(ink, Pen.BOLD, shaft.end(), near, HEAD);
    } else {
      sheet.arrow(ink, Pen.BOLD, near, shaft.end(), HEAD);
    }
    shafts.add(shaft);
  }

  void label() {
    for (Shaft shaft : shafts) {
      Label angle = shaft.arrow.angle();
      if (angle != null) {
        Angles.fromLevel(sheet, ink, shaft.point, shaft.out, 22, angle);
      }
    }
    shafts.forEach(this::label);
  }

  private void label(Shaft shaft) {
    Label label = shaft.arrow.label();
    Vec end = shaft.end();
    Vec side = shaft.out.normal().facing(shaft.out.isPlumb() ? Vec.RIGHT : Vec.UP);
    List<Vec> centres = new ArrayList<>();
    if (shaft.out.isLevel()) {
      // Over the shaft, where it adds least to the figure's width.
      Vec middle = shaft.point.plus(shaft.out, Math.max(shaft.length - 10, label.width() / 2 + 6));
      centres.add(label.clearOf(middle, side, 4.6));
      centres.add(label.clearOf(middle, side.reversed(), 4.6));
    }
    centres.add(label.beside(end, shaft.out, 3));
    for (Vec centre : centres) {
      if (sheet.tryWrite(ink, label, centre)) {
        return;
      }
    }
    if (shaft.out.isPlumb() && (onLongerShaft(shaft, 15) || besideEnd(shaft, side))) {
      return;
    }
    if (!onLongerShaft(shaft, 30)) {
      Placement.around(sheet, ink, label, end, shaft.out, List.of());
    }
  }

  private boolean besideEnd(Shaft shaft, Vec side) {
    Label label = shaft.arrow.label();
    Vec near = shaft.end().plus(shaft.out, -5);
    return sheet.tryWrite(ink, label, label.clearOf(near, side, 5))
        || sheet.tryWrite(ink, label, label.clearOf(near, side.reversed(), 5));
  }

  private boolean onLongerShaft(Shaft shaft, double more) {
    Label label = shaft.arrow.label();
    Vec end = shaft.end().plus(shaft.out, more);
    if (!shaft.pushes()
        || sheet.obstacles.crowding(shaft.end().plus(shaft.out, 4), end, 1) > 0
        || !sheet.tryWrite(ink, label, label.beside(end, shaft.out, 3))) {
      return false;
    }
    sheet.line(ink, Pen.BOLD, shaft.end(), end);
    return true;
  }

  private int crowding(Vec point, Vec out) {
    return sheet.obstacles.crowding(point.plus(out, 11), point.plus(out, LENGTH + 6), 1.5);
  }

  /** Whether an arrow from this side would lie between members, with the far side open. */
  private boolean isWedged(Place place, Vec back) {
    return place instanceof Place.AtNode at
        && skeleton.arms(at.node()).stream().filter(arm -> arm.dot(back) > 0.3).count() > 1
        && skeleton.nearness(at.node(), back.reversed()) < 0.3;
  }

  private boolean isHinge(Place place) {
    return place instanceof Place.AtNode at && Skeleton.isFullHinge(skeleton.model, at.node());
  }
}
