package io.kingpost.problems.determinate;

import io.kingpost.figures.ArchFigure;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.arches.Arch;
import io.kingpost.mechanics.arches.SimpleSpan;
import io.kingpost.mechanics.arches.Weight;
import io.kingpost.problems.Worksheet;
import io.kingpost.problems.expression.Tex;
import io.kingpost.problems.working.Prose;
import io.kingpost.text.Text;

/** The worked solution of an arch, by way of the simple beam of the same span. */
final class ArchSteps {
  private final ArchCase solved;
  private final Arch arch;
  private final SimpleSpan beam;
  private final Worksheet sheet;

  ArchSteps(ArchCase solved, Worksheet sheet) {
    this.solved = solved;
    this.arch = solved.arch();
    this.beam = arch.beam();
    this.sheet = sheet;
  }

  /** Writes the steps to a result, and before them any that they rest on. */
  void derive(ArchResult result) {
    switch (result) {
      case LEFT, RIGHT -> reaction(result);
      case THRUST -> thrust();
      case HEIGHT -> height();
      case LINE -> line();
      case MOMENT -> moment();
      default -> force(result);
    }
  }

  private void reaction(ArchResult result) {
    boolean left = result == ArchResult.LEFT;
    Terms sum = new Terms();
    for (Weight load : beam.loads()) {
      double arm = left ? arch.span() - load.centre() : load.centre();
      sum.add(1, resultant(load), fraction(arm, arch.span()));
    }
    write(
        Prose.of(
            "Take moments about %s for the whole arch. The vertical reaction is that of a simple beam with the same span and loads.",
            "取整体，对 %s 点取矩。竖向反力与同跨度、同荷载的简支梁（代梁）相同。", left ? "B" : "A"),
        stated(result, "", sum));
  }

  private void thrust() {
    reaction(ArchResult.LEFT);
    double crown = beam.moment(arch.span() / 2);
    write(
        Prose.of(
            "The hinge C carries no moment. So on part AC, the %s acting %s m below C balances the simple beam's moment there.",
            "顶铰 C 处弯矩为零。取 AC 部分，%s对 C 的力臂为 %s m，其力矩与代梁在该处的弯矩平衡。",
            arch.tie().isPresent() ? new Text("tie's pull", "拉杆的拉力") : new Text("thrust", "水平推力"),
            Tex.number(arch.lever())),
        beamMoment("C", arch.span() / 2),
        stated(ArchResult.THRUST, "", new Terms().add(1, fraction(crown, arch.lever()))));
  }

  private void height() {
    double x = solved.x();
    double span = arch.span();
    String rise = Tex.number(arch.rise());
    switch (arch.axis()) {
      case PARABOLA ->
          write(
              Prose.of(
                  "For a parabola of span $l$ and rise $f$, at $x$ from A:",
                  "跨度为 $l$、矢高为 $f$ 的抛物线，在距 A 为 $x$ 处："),
              stated(
                  ArchResult.HEIGHT,
                  "4fx(l - x)/l^{2}",
                  new Terms().add(1, "4", rise, fraction(x, span), fraction(span - x, span))));
      case CIRCLE -> {
        slope(Side.UNSAID);
        String radius = Tex.number(arch.radius());
        Terms sum =
            new Terms()
                .add(1, rise)
                .add(-1, radius)
                .add(1, radius, Tex.number(arch.tangent(x, Side.UNSAID).x()));
        write(
            Prose.of("The centre of the circle is one radius below C.", "圆心在 C 点正下方，相距一个半径。"),
            stated(ArchResult.HEIGHT, "f - r + r \\cos φ", sum));
      }
      case RATIONAL -> {
        thrust();
        write(
            Prose.of(
                "For no bending, the moment of the thrust must cancel the simple beam's moment at every section. So the axis has the shape of that beam's moment diagram.",
                "要使各截面弯矩为零，推力的力矩须处处与代梁弯矩相抵，故合理拱轴线的纵坐标与代梁弯矩成正比。"),
            beamMoment("K", x),
            stated(
                ArchResult.HEIGHT,
                "",
                new Terms().add(1, fraction(beam.moment(x), arch.thrust()))));
      }
    }
  }

  private void slope(Side side) {
    double x = solved.x();
    double span = arch.span();
    Point tangent = arch.tangent(x, side);
    if (arch.axis() == Arch.Axis.CIRCLE) {
      Terms radius =
          new Terms()
              .add(1, fraction(arch.rise(), 2))
              .add(1, fraction(span * span, 8 * arch.rise()));
      write(
          Prose.of(
              "Find the radius from the span $l$ and the rise $f$. The tangent at K, $x$ from A, is square to the radius there, and slopes at $φ$.",
              "由跨度 $l$ 和矢高 $f$ 求半径。K 点距 A 为 $x$，该处切线与半径垂直，倾角为 $φ$。"),
          radius.equation("r = f/2 + l^{2}/(8f)", arch.radius(), "m"),
          new Terms()
              .add(1, fraction(span / 2 - x, arch.radius()))
              .equation("\\sin φ = (l/2 - x)/r", tangent.y(), ""),
          new Terms()
              .add(1, root(tangent.x() * tangent.x()))
              .equation("\\cos φ = \\sqrt{1 - \\sin^2 φ}", tangent.x(), ""));
      return;
    }
    double slope = tangent.y() / tangent.x();
    String secant = root(1 + slope * slope);
    write(
        Prose.of(
            "The tangent at K slopes at $φ$, positive where the axis rises to the right.",
            "K 处切线的倾角为 $φ$，拱轴向右上升时为正。"),
        arch.axis() == Arch.Axis.PARABOLA
            ? new Terms()
                .add(1, "4", fraction(arch.rise(), span), fraction(span - 2 * x, span))
                .equation("\\tan φ = 4f(l - 2x)/l^{2}", slope, "")
            : new Terms()
                .add(1, fraction(beam.shear(x, side), arch.thrust()))
                .equation("\\tan φ", slope, ""),
        new Terms()
            .add(1, "\\frac{" + Tex.number(slope) + "}{" + secant + "}")
            .equation("\\sin φ", tangent.y(), ""),
        new Terms().add(1, "\\frac{1}{" + secant + "}").equation("\\cos φ", tangent.x(), ""));
  }

  private void line() {
    thrust();
    double x = solved.x();
    Terms sum =
        new Terms()
            .add(1, Tex.number(arch.tie().orElse(0)))
            .add(1, fraction(beam.moment(x), arch.thrust()));
    sheet.write(
        Prose.paragraphs(
            Prose.of(
                "The line of thrust, dashed, is where the forces to one side have no moment. The arch bends wherever its axis leaves that line.",
                "截面一侧各力对压力线（虚线）上的点力矩为零。拱轴偏离压力线之处即有弯矩。"),
            beamMoment("K", x),
            stated(ArchResult.LINE, "", sum)),
        size -> ArchFigure.thrustLine(arch, solved.section(), size));
  }

  private void moment() {
    thrust();
    height();
    double x = solved.x();
    double arm = arch.height(x) - arch.tie().orElse(0);
    Terms sum = new Terms().product(beam.moment(x)).product(-arch.thrustAt(x), arm);
    write(
        arch.thrustAt(x) == 0
            ? Prose.of(
                "K is below the tie, so its moment is the simple beam's.", "K 在拉杆以下，其弯矩与代梁相同。")
            : Prose.of(
                "Take the part left of K. The horizontal force, acting %s m below K, reduces the simple beam's moment.",
                "取 K 以左部分。水平力对 K 的力臂为 %s m，使弯矩比代梁的小。", Tex.number(arm)),
        beamMoment("K", x),
        stated(ArchResult.MOMENT, "", sum));
  }

  private void force(ArchResult result) {
    thrust();
    double x = solved.x();
    Terms shear = new Terms().product(beam.leftReaction());
    beam.leftOf(x, result.side).forEach(load -> shear.add(-1, resultant(load)));
    Point force = arch.leftResultant(x, result.side);
    String vertical =
        solved.symbol(result, sheet.notation()).replaceFirst("^N", "V").replace("F_{N", "F_{Q")
            + "^{0}";
    write(
        Prose.of(
            "The vertical forces left of the cut add up to the simple beam's shear.",
            "截面以左各竖向力之和即代梁的剪力。"),
        shear.equation(vertical, force.y(), "kN"));
    slope(result.side);
    Point tangent = arch.tangent(x, result.side);
    String thrust =
        force.x() == 0 ? "" : " - " + solved.symbol(ArchResult.THRUST, sheet.notation());
    if (result.isShear()) {
      write(
          Prose.of("Resolve the forces left of the cut across the tangent.", "将截面以左各力投影到切线的垂直方向。"),
          stated(
              result,
              vertical + " \\cos φ" + (thrust.isEmpty() ? "" : thrust + " \\sin φ"),
              new Terms().product(force.y(), tangent.x()).product(-force.x(), tangent.y())));
    } else {
      write(
          Prose.of("Resolve the forces left of the cut along the tangent.", "将截面以左各力投影到切线方向。"),
          stated(
              result,
              "-" + vertical + " \\sin φ" + (thrust.isEmpty() ? "" : thrust + " \\cos φ"),
              new Terms().product(-force.y(), tangent.y()).product(-force.x(), tangent.x())));
    }
  }

  private Text beamMoment(String point, double x) {
    Terms sum = new Terms().product(beam.leftReaction(), x);
    beam.leftOf(x, Side.BEFORE)
        .forEach(load -> sum.add(-1, resultant(load), Tex.number(x - load.centre())));
    return sum.equation("M_{" + point + "}^{0}", beam.moment(x), "kN·m");
  }

  private Text stated(ArchResult result, String formula, Terms sum) {
    String symbol = solved.symbol(result, sheet.notation());
    return sum.equation(
        formula.isEmpty() ? symbol : symbol + " = " + formula, solved.value(result), result.unit);
  }

  private void write(Text... paragraphs) {
    sheet.write(Prose.paragraphs(paragraphs));
  }

  private static String resultant(Weight load) {
    return Tex.number(load.size())
        + (load.isForce() ? "" : " \\times " + Tex.number(load.end() - load.start()));
  }

  private static String fraction(double above, double below) {
    return "\\frac{" + Tex.number(above) + "}{" + Tex.number(below) + "}";
  }

  private static String root(double number) {
    return "\\sqrt{" + Tex.number(number) + "}";
  }
}
