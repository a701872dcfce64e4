package io.kingpost.grading.diagram;

import io.kingpost.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Puts the remarks on a drawing into sentences. */
public final class Remarks {
  /** The id of the remark that a drawing is the key's mirror image. */
  public static final String REVERSED = "reversed";

  private static final MathContext FIGURES = new MathContext(3);

  private Remarks() {}

  /** The sentence for a remark that {@link Marking} made against these profiles. */
  public static Text explain(String id, List<Profile> profiles) {
    if (id.equals(REVERSED)) {
      return new Text(
          "The shape is right, but it is on the wrong side of the axis: every sign is reversed.",
          "形状正确，但画在了轴线的另一侧：正负号全部相反。");
    }
    for (Profile profile : profiles) {
      for (int section = 0; section <= profile.spans(); section++) {
        for (Feature feature : Feature.values()) {
          if (id.startsWith(feature.word()) && id.equals(feature.at(profile.axis(), section))) {
            return sentence(feature, profile, section);
          }
        }
      }
    }
    return new Text("Part of the diagram is wrong.", "图形有误。");
  }

  private static Text sentence(Feature feature, Profile profile, int section) {
    Text at = point(profile.axis(), section);
    int index = Math.min(section, profile.spans() - 1);
    Text span = stretch(profile, index);
    return switch (feature) {
      case MISSING -> say("Nothing is drawn %s.", "%s未画出。", span);
      case HINGE ->
          say(
              "The moment %s must be zero: a hinge or a free end carries none.",
              "%s弯矩应为零：铰和自由端不承受弯矩。", at);
      case JUMP -> say("The jump %s is missing, or goes the wrong way.", "%s的突变漏画或方向相反。", at);
      case NOJUMP -> say("There is no jump %s.", "%s不应有突变。", at);
      case SIGN -> say("The sign %s is wrong.", "%s的正负号有误。", at);
      case ZERO -> say("The value %s should be zero.", "%s的值应为零。", at);
      case NONZERO -> say("The value %s is not zero.", "%s的值不为零。", at);
      case VALUE -> say("The value %s is wrong.", "%s的数值有误。", at);
      case BETWEEN -> say("A point that you added %s is off the diagram.", "%s内添加的点不在图线上。", span);
      case SLOPE -> say("The slope %s is wrong.", "%s的升降趋势有误。", span);
      case CURVE ->
          switch (profile.span(index).curve()) {
            case STRAIGHT -> say("The line %s should be straight.", "%s应为直线。", span);
            case ABOVE ->
                say(
                    "The line %s should be a curve that bulges to the positive side.",
                    "%s应为凸向正值一侧的曲线。", span);
            case BELOW ->
                say(
                    "The line %s should be a curve that bulges to the negative side.",
                    "%s应为凸向负值一侧的曲线。", span);
          };
    };
  }

  private static Text say(String english, String chinese, Text place) {
    return new Text(english.replace("%s", place.en()), chinese.replace("%s", place.zh()));
  }

  private static Text point(Axis axis, int section) {
    String name = axis.name();
    if (section == 0 || section == axis.sections().size() - 1) {
      String node = (section == 0 ? axis.from() : axis.to()).node();
      return new Text("at " + node + " in " + name, name + " 杆 " + node + " 端");
    }
    String distance = metres(axis, section) + " m";
    String node = axis.from().node();
    return new Text(
        "in " + name + " at " + distance + " from " + node,
        name + " 杆距 " + node + " 点 " + distance + " 处");
  }

  /** A span, as in "along AB" or "in AB from 2 to 5 m". */
  public static Text stretch(Profile profile, int index) {
    Axis axis = profile.axis();
    if (profile.spans() == 1) {
      return new Text("along " + axis.name(), axis.name() + " 段");
    }
    String from = metres(axis, index);
    String to = metres(axis, index + 1) + " m";
    return new Text(
        "in " + axis.name() + " from " + from + " to " + to,
        axis.name() + " 杆 " + from + " 至 " + to + " 段");
  }

  private static String metres(Axis axis, int section) {
    return BigDecimal.valueOf(axis.sections().get(section))
        .round(FIGURES)
        .stripTrailingZeros()
        .toPlainString();
  }
}
