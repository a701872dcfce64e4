package io.kingpost.problems.influence;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.mechanics.influence.InfluenceLine;
import io.kingpost.problems.expression.Tex;
import io.kingpost.problems.working.Prose;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Explains an influence line. */
public final class LineWords {
  private static final double JUMP = 1e-7;

  private LineWords() {}

  /** The unit of the ordinates: that of the quantity, for each kN. */
  public static String unit(Query.Kind kind) {
    return kind == Query.Kind.M || kind == Query.Kind.RM ? "m" : "";
  }

  /**
   * The method, and a table of ordinates.
   *
   * @param points the names of the nodes and the section, by ascending position
   */
  public static Text line(
      InfluenceLine line, String symbol, Query.Kind kind, Map<Double, Text> points) {
    String unit = unit(kind).isEmpty() ? "" : " (m)";
    List<List<Text>> rows = new ArrayList<>();
    rows.add(List.of(new Text("Unit load at", "单位荷载位置"), new Text("Ordinate" + unit, "竖标" + unit)));
    points.forEach(
        (position, name) -> {
          double before = line.at(position, Side.BEFORE);
          double after = line.at(position, Side.AFTER);
          if (Math.abs(after - before) > JUMP) {
            rows.add(List.of(Prose.of("Just left of %s", "%s 左侧", name), number(before)));
            rows.add(List.of(Prose.of("Just right of %s", "%s 右侧", name), number(after)));
          } else {
            rows.add(List.of(name, number(after)));
          }
        });
    return Prose.paragraphs(
        Prose.sentences(
            Prose.of("**Influence line of $%s$.**", "**$%s$ 的影响线。** ", symbol), method(line, kind)),
        Prose.table(rows));
  }

  private static Text method(InfluenceLine line, Query.Kind kind) {
    if (line.track().members().stream().allMatch(member -> member.kind() == Member.Kind.BAR)) {
      return new Text(
          "The deck passes the load to the joints, so the line is straight from joint to joint. Stand the unit load at each in turn.",
          "荷载经结点传递，影响线在相邻结点之间为直线。将单位荷载依次置于各结点。");
    }
    Text release =
        switch (kind) {
          case M ->
              new Text(
                  "Put a hinge at the section and turn its two sides through a relative angle of 1",
                  "在该截面加铰，使两侧沿正向发生单位相对转角");
          case V ->
              new Text(
                  "Cut the section and slide its two sides apart by 1, keeping them parallel",
                  "解除该截面的抗剪约束，使两侧保持平行并沿正向发生单位相对错动");
          case N -> new Text("Cut the member and close the cut by 1", "切断该杆，使切口沿正向发生单位相对位移");
          default ->
              new Text(
                  "Remove that restraint and move the point by 1 in the reaction's positive sense",
                  "撤去相应约束，使该处沿反力正向发生单位位移");
        };
    return Prose.sentences(
        Prose.of(
            "%s: the displaced shape is the line (Müller-Breslau).",
            "用机动法：%s，所得位移图即为影响线。", release),
        line.isStraight()
            ? new Text(
                "The parts move as rigid bodies, so it is straight between these points.",
                "各部分作刚体运动，故下列各点之间为直线。")
            : new Text(
                "The remaining restraints make the beam bend, so it is curved.",
                "其余约束使梁发生弯曲，故影响线为曲线。"));
  }

  static Text number(double value) {
    return Text.of(Tex.amount(value, ""));
  }
}
