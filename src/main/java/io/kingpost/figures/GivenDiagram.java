package io.kingpost.figures;

import static io.kingpost.figures.Phrases.say;

import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Quantity;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws a level beam's diagram of straight lines, as a question gives it in place of the loads. */
public final class GivenDiagram {
  private static final double TALLEST = 56;

  /** A named point, with the ordinate on each side of it and the words for those. */
  public record Station(
      String name, double x, double before, double after, String beforeLabel, String afterLabel) {}

  private final List<Station> stations;
  private final Model model;
  private final Chain lengths;
  private final Chain heights;
  private final double down;

  private GivenDiagram(List<Station> stations, Quantity quantity, Lettering lettering) {
    this.stations = stations;
    Map<String, Point> nodes = new LinkedHashMap<>();
    stations.forEach(station -> nodes.put(station.name, new Point(station.x, 0)));
    model = Model.of(nodes, List.of(), List.of(), List.of());
    lengths = Chain.of(Given.Axis.X, model, Marks.NONE, new Givens(lettering));
    heights = Chain.of(Given.Axis.Y, model, Marks.NONE, new Givens(lettering));
    double peak =
        stations.stream()
            .mapToDouble(one -> Math.max(Math.abs(one.before), Math.abs(one.after)))
            .max()
            .orElse(0);
    down = peak == 0 ? 0 : (quantity == Quantity.M ? TALLEST : -TALLEST) / peak;
  }

  /**
   * Stations run from left to right. A positive moment is drawn below, and a positive force above.
   */
  public static Drawing draw(
      List<Station> stations, Quantity quantity, Lettering lettering, Size size) {
    GivenDiagram figure = new GivenDiagram(stations, quantity, lettering);
    Sheet sheet = Fitting.fit(figure.model, size, figure::atScale);
    return new Drawing(new Figure(Fitting.svg(sheet, size), figure.description()), sheet.faults());
  }

  private Sheet atScale(double scale) {
    Sheet sheet = new Sheet();
    Skeleton skeleton = new Skeleton(model, scale);
    List<Vec> outline = new ArrayList<>();
    for (Station station : stations) {
      Vec foot = skeleton.at(station.name);
      outline.addAll(List.of(tip(foot, station.before), tip(foot, station.after)));
      sheet.line(Ink.POSITIVE, Pen.HAIR, foot, tip(foot, station.before));
      sheet.circle(Ink.STRUCTURE, Pen.SOLID, foot, 2.7);
    }
    Vec left = skeleton.at(stations.get(0).name);
    Vec right = skeleton.at(stations.get(stations.size() - 1).name);
    outline.add(0, left);
    outline.add(right);
    sheet.svg.path(Ink.POSITIVE, Pen.WASH, true, outline);
    sheet.line(Ink.POSITIVE, Pen.MEDIUM, outline);
    sheet.line(Ink.STRUCTURE, Pen.BOLD, left, right);
    for (Station station : stations) {
      Vec foot = skeleton.at(station.name);
      boolean jumps = station.before != station.after;
      ordinate(sheet, foot, station.before, station.beforeLabel, jumps ? -1 : 0);
      if (jumps) {
        ordinate(sheet, foot, station.after, station.afterLabel, 1);
      }
    }
    for (Station station : stations) {
      Vec foot = skeleton.at(station.name);
      Vec clear = down * (station.before + station.after) > 0 ? Vec.UP : Vec.DOWN;
      Placement.around(sheet, Ink.STRUCTURE, Label.name(station.name), foot, clear, List.of());
    }
    Dimensions.draw(sheet, skeleton, lengths, heights);
    return sheet;
  }

  /** At a jump, each value leans to its own side. */
  private void ordinate(Sheet sheet, Vec foot, double value, String words, int lean) {
    if (value != 0) {
      Label label = Label.of(words);
      Vec tip = tip(foot, value);
      Vec over = label.clearOf(tip, tip.minus(foot).unit(), 4);
      Vec aside = over.plus(Vec.RIGHT, lean * (label.width() / 2 + 3));
      Placement.first(sheet, Ink.POSITIVE, label, List.of(aside, over), tip);
    }
  }

  private Vec tip(Vec foot, double value) {
    return foot.plus(Vec.DOWN, down * value);
  }

  private Text description() {
    List<Text> values = new ArrayList<>();
    for (Station one : stations) {
      Label before = Label.of(one.beforeLabel);
      values.add(
          one.before == one.after
              ? say("{1} at {0}", "{0} 处为 {1}", one.name, before)
              : say(
                  "{1} jumping to {2} at {0}",
                  "{0} 处由 {1} 突变为 {2}", one.name, before, Label.of(one.afterLabel)));
    }
    return say(
        "A diagram of straight lines: {0}. From the left: {1}.",
        "由直线段组成的内力图：{0}。自左向右：{1}。",
        Phrases.clauses(values),
        Phrases.clauses(Description.chain(lengths)));
  }
}
