package io.kingpost.figures;

import static io.kingpost.figures.Phrases.say;

import io.kingpost.mechanics.Point;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Draws forces that act at one point, with the axes on which they are projected. */
public final class ConcurrentFigure {
  private static final double ARROW = 92;
  private static final double AXIS = 112;

  /**
   * A force that points away from the origin.
   *
   * @param direction a unit vector
   * @param angle the label of its acute angle to the x axis; empty if it lies along an axis
   */
  public record Force(Point direction, String size, String angle) {}

  private ConcurrentFigure() {}

  public static Drawing draw(List<Force> forces, Size size) {
    Sheet sheet = new Sheet();
    List<Text> words = new ArrayList<>();
    for (Vec axis : List.of(Vec.RIGHT, Vec.UP)) {
      sheet.arrow(Ink.DIMENSION, Pen.HAIR, axis.times(-ARROW), axis.times(AXIS), 6);
      Label name = Label.of(axis.isLevel() ? "x" : "y");
      sheet.write(Ink.DIMENSION, name, name.beside(axis.times(AXIS), axis, 4));
    }
    for (Force force : forces) {
      Vec way = Skeleton.flipped(force.direction);
      sheet.arrow(Ink.LOAD, Pen.BOLD, Vec.ZERO, way.times(ARROW), 10);
    }
    sheet.circle(Ink.STRUCTURE, Pen.SOLID, Vec.ZERO, 3);
    for (Force force : forces) {
      Vec way = Skeleton.flipped(force.direction);
      Label label = Label.of(force.size);
      Vec side = way.isLevel() ? Vec.UP : way.isPlumb() ? Vec.RIGHT : way;
      Placement.around(sheet, Ink.LOAD, label, way.times(ARROW), side, List.of());
      if (force.angle.isEmpty()) {
        words.add(say("{0} {1}", "{0}，{1}", label, Phrases.way(way)));
      } else {
        Label angle = Label.of(force.angle);
        Angles.fromLevel(sheet, Ink.DIMENSION, Vec.ZERO, way, 42, angle);
        words.add(
            say(
                "{0} {1}, at {2} to the x axis",
                "{0}，{1}，与 x 轴成 {2}", label, Phrases.way(way), angle));
      }
    }
    Text description =
        say(
            "Forces at one point, with x to the right and y up: {0}.",
            "汇交于一点的力，x 轴向右，y 轴向上：{0}。", Phrases.clauses(words));
    return new Drawing(new Figure(Fitting.svg(sheet, size), description), sheet.faults());
  }
}
