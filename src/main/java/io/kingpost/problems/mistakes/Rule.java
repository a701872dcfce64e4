package io.kingpost.problems.mistakes;

import io.kingpost.text.Text;
import java.util.Locale;

/**
 * The general ways to go wrong. Where two give the same answer, the earlier is named. Their ids are
 * stored and published, so none is ever renamed or removed.
 */
public enum Rule {
  SIGN_REVERSED(
      "Sign reversed",
      "正负号相反",
      "The size is right but the sign is not. You probably took the other direction as positive.",
      "大小正确，但正负号相反。你可能把正方向取反了。"),
  WRONG_SIDE_OF_JUMP(
      "Wrong side of a jump",
      "取错突变的一侧",
      "You probably cut on the other side of the jump. Check whether the force or couple there acts on your free body.",
      "你可能取了突变处另一侧的截面。请检查该处的集中力或力偶是否作用在所取的隔离体上。"),
  COUPLE_LEFT_OUT(
      "Couple left out",
      "漏掉力偶",
      "You probably left out the applied couple. It belongs in the sum of moments about any point.",
      "你可能漏掉了集中力偶。无论对哪一点取矩，都要计入力偶。"),
  SINE_COSINE_SWAPPED(
      "Sine and cosine swapped",
      "正弦与余弦用反",
      "You probably swapped sine and cosine. The component next to the angle takes the cosine.",
      "你可能把正弦和余弦用反了。与角相邻的分量应乘余弦。"),
  SUPPORTS_SWAPPED(
      "Supports swapped",
      "两支座弄反",
      "You probably took one support for the other. Moments about one support give the reaction at the other, and a roller acts in one direction only.",
      "你可能把两个支座弄反了。对一个支座取矩，求得的是另一个支座的反力；可动铰支座只有一个方向的反力。"),
  TRIANGLE_AS_UNIFORM(
      "Triangular load taken as uniform",
      "三角形荷载当作均布",
      "You probably took the varying load as uniform at its peak. A triangle's resultant is half its peak times its length.",
      "你可能把线性分布荷载当成了按峰值均布的荷载。三角形荷载的合力是峰值与长度乘积的一半。"),
  SLOPE_LENGTH_FOR_PLAN(
      "Slope length used for plan length",
      "斜长当作投影长度",
      "You probably multiplied the load by the sloping length. It is given per metre of projected length.",
      "你可能用斜长乘了荷载集度。该荷载是按投影长度给出的。"),
  PLAN_LENGTH_FOR_SLOPE(
      "Plan length used for slope length",
      "投影长度当作斜长",
      "You probably multiplied the load by the projected length. It is given per metre along the member.",
      "你可能用投影长度乘了荷载集度。该荷载是沿杆长给出的。"),
  OVERHANG_IGNORED(
      "Overhang ignored",
      "忽略外伸段",
      "You probably ignored the load on the overhang. The supports carry that too, and it bends the span.",
      "你可能忽略了外伸段上的荷载。它同样由支座承担，也会在跨内引起弯矩。"),
  FIXED_AS_PINNED(
      "Fixed support taken as pinned",
      "固定端当作铰支座",
      "You probably treated the fixed support as a pin. It also holds a moment.",
      "你可能把固定端当成了铰支座。固定端还有反力偶。"),
  RESULTANT_MISPLACED(
      "Resultant misplaced",
      "合力位置错误",
      "You probably put a distributed load's resultant in the wrong place. It acts at the middle of a uniform load, and a third of the way from a triangle's tall end.",
      "你可能把分布荷载合力的位置取错了。均布荷载的合力在中点，三角形荷载的合力在距大端三分之一处。"),
  HINGE_AS_RIGID(
      "Hinge taken as rigid",
      "铰当作刚结点",
      "You probably treated the hinge as a rigid joint. The moment at a hinge is zero, which gives one more equation.",
      "你可能把铰当成了刚结点。铰处弯矩为零，由此可多列一个方程。"),
  COUPLE_REVERSED(
      "Couple turned the wrong way",
      "力偶转向弄反",
      "You probably gave the applied couple the wrong sign. Check which way it turns.",
      "你可能把集中力偶的正负号弄反了。请检查它的转向。"),
  LOAD_LEFT_OUT(
      "A load left out",
      "漏掉一个荷载",
      "You probably left out one of the loads. Tick each one off as it enters your equation.",
      "你可能漏掉了一个荷载。列方程时请逐个核对。"),
  RESULTANT_BEFORE_CUT(
      "Resultant used before cutting",
      "先求合力后截开",
      "You probably replaced the whole distributed load by its resultant before cutting. Cut first, then take only the load on your free body.",
      "你可能先把整段分布荷载换成合力，再截开。应先截开，只计隔离体上的那部分荷载。"),
  LENGTH_LEFT_OUT(
      "Load not multiplied by its length",
      "荷载集度未乘长度",
      "You probably used the load per metre as if it were the whole force. Multiply it by the loaded length.",
      "你可能把荷载集度直接当成了合力。应乘以荷载的分布长度。"),
  SHARED_EQUALLY(
      "Load shared equally",
      "两支座平分荷载",
      "You probably gave each support half of the load. That needs symmetry; take moments instead.",
      "你可能让两个支座各承担一半荷载。这只在对称时成立，应列力矩方程求解。"),
  POWER_OF_TEN(
      "Out by a power of ten",
      "数量级错误",
      "The digits are right but the size is out by a power of ten. Check your units and the decimal point.",
      "有效数字正确，但数量级不对。请检查单位换算和小数点。");

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final String nameEn;
  private final String nameZh;
  private final String sentenceEn;
  private final String sentenceZh;

  Rule(String nameEn, String nameZh, String sentenceEn, String sentenceZh) {
    this.nameEn = nameEn;
    this.nameZh = nameZh;
    this.sentenceEn = sentenceEn;
    this.sentenceZh = sentenceZh;
  }

  public static Rule withId(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Such as {@code couple-left-out}. */
  public String id() {
    return id;
  }

  public Wording wording() {
    return new Wording(new Text(nameEn, nameZh), new Text(sentenceEn, sentenceZh));
  }
}
