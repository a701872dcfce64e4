package io.kingpost.problems.determinate;

import io.kingpost.figures.Notation;
import io.kingpost.grading.NumberKey;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.arches.Arch;
import io.kingpost.problems.Part;
import io.kingpost.problems.Tolerance;
import io.kingpost.problems.mistakes.Carry;
import io.kingpost.problems.mistakes.Rule;
import io.kingpost.problems.mistakes.Wording;
import io.kingpost.problems.mistakes.WrongNumbers;
import io.kingpost.problems.working.Prose;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes an arch's parts, with their classic slips and the ways they follow from earlier answers.
 */
final class ArchParts {
  private static final Wording AS_BEAM =
      new Wording(
          new Text("Thrust left out", "漏掉水平推力"),
          new Text(
              "You probably left out the thrust. It acts on the free body together with the vertical forces.",
              "你可能漏掉了水平推力。它与各竖向力一同作用在隔离体上。"));
  private static final Wording FROM_SPRINGING =
      new Wording(
          new Text("Height not taken from the tie", "高度未从拉杆量起"),
          new Text(
              "You probably measured a height from the springings. The tie's lever arm is measured from the tie.",
              "你可能从拱趾量取了高度。拉杆拉力的力臂应从拉杆量起。"));
  private static final Wording AS_PARABOLA =
      new Wording(
          new Text("Axis taken as a parabola", "误用抛物线方程"),
          new Text(
              "You probably used the equation of a parabola, but this axis is another curve.",
              "你可能套用了抛物线的方程，但此拱的轴线不是抛物线。"));
  private static final Wording SLOPE_SIGN =
      new Wording(
          new Text("Slope taken as positive", "倾角未取负值"),
          new Text(
              "You probably took the slope as positive. Where the axis falls to the right, its sine is negative.",
              "你可能把倾角取成了正值。拱轴向右下降处，倾角的正弦为负。"));

  private ArchParts() {}

  static Part of(ArchCase solved, ArchResult result, List<ArchResult> earlier, Notation notation) {
    NumberKey key = Tolerance.key(solved.value(result), result.unit, solved.scale(result));
    WrongNumbers wrong = new WrongNumbers(key, solved.scale(result));
    slips(solved, result, wrong);
    return new Part(
        result.id,
        label(solved, result, "$" + solved.symbol(result, notation) + "$"),
        hint(solved, result),
        solved.query(result).map(Query::toString).orElse(null),
        List.of(),
        key,
        wrong.finish(),
        carries(solved, result, earlier));
  }

  private static Text label(ArchCase solved, ArchResult result, String symbol) {
    Text where =
        switch (result.side) {
          case BEFORE -> new Text("just left of K", "K 左侧截面的");
          case AFTER -> new Text("just right of K", "K 右侧截面的");
          case UNSAID -> new Text("at section K", "K 截面的");
        };
    return switch (result) {
      case LEFT, RIGHT ->
          Prose.of("Vertical reaction %s at %s", "支座 %2$s 的竖向反力 %1$s", symbol, result.subscript());
      case THRUST ->
          solved.arch().tie().isPresent()
              ? Prose.of("Force %s in the tie", "拉杆的轴力 %s", symbol)
              : Prose.of("Horizontal thrust %s", "水平推力 %s", symbol);
      case HEIGHT -> Prose.of("Height %s of the axis at K", "K 处拱轴线的高度 %s", symbol);
      case LINE ->
          Prose.of(
              "Height %s of the line of thrust, on the vertical through K",
              "过 K 的竖线上压力线的高度 %s", symbol);
      case MOMENT -> Prose.of("Bending moment %s %s", "%2$s弯矩 %1$s", symbol, where);
      default ->
          result.isShear()
              ? Prose.of("Shear force %s %s", "%2$s剪力 %1$s", symbol, where)
              : Prose.of("Axial force %s %s", "%2$s轴力 %1$s", symbol, where);
    };
  }

  private static Text hint(ArchCase solved, ArchResult result) {
    Text tension = new Text("Tension is positive.", "受拉为正，受压为负。");
    return switch (result) {
      case LEFT, RIGHT -> new Text("Upward is positive.", "向上为正。");
      case THRUST ->
          solved.arch().tie().isPresent() ? tension : new Text("Inward is positive.", "指向跨内为正。");
      case HEIGHT, LINE -> new Text("Measured up from the level of A and B.", "自 A、B 的连线向上量取。");
      case MOMENT -> new Text("Positive with tension on the inner face.", "内侧受拉为正。");
      default ->
          result.isShear()
              ? new Text("Positive if it turns the cut piece clockwise.", "使隔离体顺时针转动为正。")
              : tension;
    };
  }

  private static void slips(ArchCase solved, ArchResult result, WrongNumbers wrong) {
    Arch arch = solved.arch();
    if (result == ArchResult.LEFT || result == ArchResult.RIGHT) {
      wrong.add(Rule.SUPPORTS_SWAPPED, arch.beam().total() - solved.value(result));
      wrong.add(Rule.SHARED_EQUALLY, arch.beam().total() / 2);
      return;
    }
    if (result == ArchResult.THRUST) {
      wrong.add("tie-height-ignored", arch.thrust() * arch.lever() / arch.rise(), FROM_SPRINGING);
      return;
    }
    double x = solved.x();
    if (result == ArchResult.MOMENT) {
      wrong.add("thrust-left-out", arch.beam().moment(x), AS_BEAM);
      wrong.add(
          "tie-height-ignored",
          arch.beam().moment(x) - arch.thrustAt(x) * arch.height(x),
          FROM_SPRINGING);
    } else if (result.isShear() || result.isAxial()) {
      Point force = arch.leftResultant(x, result.side);
      Point tangent = arch.tangent(x, result.side);
      if (result.side != Side.UNSAID) {
        Side other = result.side == Side.BEFORE ? Side.AFTER : Side.BEFORE;
        wrong.add(
            Rule.WRONG_SIDE_OF_JUMP,
            resolved(result, arch.leftResultant(x, other), arch.tangent(x, other)));
      }
      wrong.add("thrust-left-out", resolved(result, new Point(0, force.y()), tangent), AS_BEAM);
      wrong.add(
          "slope-sign-ignored",
          resolved(result, force, new Point(tangent.x(), Math.abs(tangent.y()))),
          SLOPE_SIGN);
      Point swapped = new Point(Math.abs(tangent.y()), Math.copySign(tangent.x(), tangent.y()));
      wrong.add(Rule.SINE_COSINE_SWAPPED, resolved(result, force, swapped));
    }
    Arch parabola = new Arch(Arch.Axis.PARABOLA, arch.beam(), arch.rise(), arch.tie());
    wrong.add(
        "axis-as-parabola",
        new ArchCase(parabola, solved.section(), solved.polygon()).value(result),
        AS_PARABOLA);
  }

  private static double resolved(ArchResult result, Point force, Point tangent) {
    return result.isShear() ? force.dot(tangent.normal()) : -force.dot(tangent);
  }

  /** One route from each reaction that was asked before, or else one from the thrust alone. */
  private static List<Carry> carries(ArchCase solved, ArchResult result, List<ArchResult> earlier) {
    List<Carry> carries = new ArrayList<>();
    for (ArchResult source : List.of(ArchResult.LEFT, ArchResult.RIGHT, ArchResult.THRUST)) {
      if (earlier.contains(source) && (source != ArchResult.THRUST || result.isAtSection())) {
        route(solved, result, source, earlier.contains(ArchResult.THRUST)).ifPresent(carries::add);
      }
    }
    return carries;
  }

  /**
   * An error e in the vertical reaction that the free body holds adds e times its distance to the
   * beam's moment, and e to its shear, or takes it away on the right.
   */
  private static Optional<Carry> route(
      ArchCase solved, ArchResult result, ArchResult source, boolean thrustAsked) {
    Arch arch = solved.arch();
    boolean shaped = arch.axis() == Arch.Axis.RATIONAL;
    if ((result == ArchResult.HEIGHT && !shaped)
        || (shaped && result.unit.startsWith("kN") && result.isAtSection())) {
      return Optional.empty();
    }
    Map<String, String> parts = new HashMap<>(Map.of("given", source.id));
    Map<String, Double> givens = new HashMap<>(Map.of("right", solved.value(source)));
    givens.putAll(
        Map.of(
            "thrust",
            arch.thrust(),
            "ratio",
            arch.span() / 2 / arch.lever(),
            "total",
            arch.beam().total()));
    String error = source == ArchResult.THRUST ? "0" : "given - right";
    String thrust = "thrust + s1 * ratio";
    if (!result.isAtSection()) {
      return Optional.of(
          new Carry(
              List.of(error, result == ArchResult.THRUST ? thrust : "total - given"),
              parts,
              givens));
    }
    double x = solved.x();
    if (thrustAsked && arch.thrustAt(x) != 0) {
      parts.put("H", ArchResult.THRUST.id);
    }
    boolean left = source == ArchResult.LEFT;
    Point tangent = arch.tangent(x, result.side);
    givens.putAll(
        Map.of(
            "M0",
            arch.beam().moment(x),
            "V0",
            arch.beam().shear(x, result.side),
            "arm",
            left ? x : arch.span() - x,
            "way",
            left ? 1.0 : -1.0,
            "y",
            arch.height(x),
            "t",
            arch.tie().orElse(0),
            "c",
            tangent.x(),
            "s",
            tangent.y()));
    String last =
        switch (result) {
          case HEIGHT, LINE -> "t + (M0 + s1 * arm) / s2";
          case MOMENT -> "M0 + s1 * arm - s2 * (y - t)";
          default ->
              result.isShear() ? "(V0 + way * s1) * c - s2 * s" : "-(V0 + way * s1) * s - s2 * c";
        };
    String used = arch.thrustAt(x) == 0 ? "0" : thrustAsked ? "H" : thrust;
    return Optional.of(new Carry(List.of(error, used, last), parts, givens));
  }
}
