package io.kingpost.problems.flexibility;

import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.flexibility.Term;
import io.kingpost.mechanics.flexibility.VirtualWork;
import io.kingpost.problems.mistakes.Wording;
import io.kingpost.problems.mistakes.WrongNumbers;
import io.kingpost.text.Text;
import java.util.function.ToDoubleFunction;

/** The classic slips in a sum of virtual work. */
public final class WorkSlips {
  private static final Wording STRAIGHT =
      new Wording(
          new Text("Curve taken as straight", "曲线图形当成直线"),
          new Text(
              "You probably multiplied a curved moment diagram as if it were straight. Under a distributed load, allow for the area between the curve and its chord.",
              "你可能把曲线弯矩图当成直线图来图乘了。有分布荷载时，还要计入曲线与弦线之间的面积。"));
  private static final Wording ALIKE =
      new Wording(
          new Text("Stiffnesses taken as equal", "未区分各杆刚度"),
          new Text(
              "You probably gave every member the same stiffness. Divide each term by that of its own member.",
              "你可能对各杆用了同一个刚度。每一项应除以所在杆件的刚度。"));
  private static final Wording UNSIGNED =
      new Wording(
          new Text("Signs of the terms lost", "各项未计正负"),
          new Text(
              "You probably added all the terms with one sign. A term is negative where the two states oppose each other.",
              "你可能把各项按同号相加了。两个状态的内力方向相反时，该项为负。"));
  private static final Wording AXIS =
      new Wording(
          new Text("Change of length left out", "漏掉轴向温度变形"),
          new Text(
              "You probably counted only the curvature. The change of temperature on a member's axis also changes its length.",
              "你可能只算了温差引起的弯曲。杆轴处的温度变化还会使杆件伸缩。"));

  private WorkSlips() {}

  /** Adds the wrong totals, each times a factor that brings it to the key's unit. */
  public static void add(WrongNumbers wrong, Model model, VirtualWork work, double factor) {
    Reference bending = Reference.of(model, false);
    Reference axial = Reference.of(model, true);
    wrong.add("curve-as-straight", factor * total(work, WorkSlips::straight), STRAIGHT);
    ToDoubleFunction<Term> alike =
        term ->
            term.work()
                * (term instanceof Term.Bending bent
                    ? bending.ratio(bent.member())
                    : term instanceof Term.Axial bar ? axial.ratio(bar.member()) : 1);
    wrong.add("stiffness-taken-equal", factor * total(work, alike), ALIKE);
    ToDoubleFunction<Term> curved =
        term ->
            term instanceof Term.Heat heat
                ? heat.load().curvature() * heat.momentArea()
                : term.work();
    wrong.add("expansion-left-out", factor * total(work, curved), AXIS);
    wrong.add(
        "terms-unsigned",
        factor * Math.copySign(total(work, term -> Math.abs(term.work())), work.total()),
        UNSIGNED);
  }

  private static double total(VirtualWork work, ToDoubleFunction<Term> share) {
    return work.terms().stream().mapToDouble(share).sum();
  }

  /**
   * A bulge is lost. A spandrel is given a triangle's area, which is the commoner half of the slip.
   */
  private static double straight(Term term) {
    if (!(term instanceof Term.Bending bent)) {
      return term.work();
    }
    return switch (bent.area().form()) {
      case BULGE, CUBIC_BULGE -> 0;
      case SPANDREL, CUBIC_SPANDREL -> term.work() * bent.area().form().below / 2;
      default -> term.work();
    };
  }
}
