package io.kingpost.problems.joints;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.stiffness.Frame;
import io.kingpost.problems.joints.Wanted.Kind;
import io.kingpost.problems.working.Prose;
import io.kingpost.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The label of a part, and the convention that goes with it. */
final class Captions {
  private static final Text CLOCKWISE =
      new Text("Clockwise on the member's end is positive.", "绕杆端顺时针为正。");

  private Captions() {}

  static Text label(Wanted wanted) {
    Text label =
        switch (wanted.kind()) {
          case ROTATIONS -> new Text("Unknown joint rotations", "结点角位移的数目");
          case TRANSLATIONS -> new Text("Independent joint translations", "独立结点线位移的数目");
          case FIXED_END -> new Text("Fixed-end moment $%1$s$", "固端弯矩 $%1$s$");
          case FACTOR -> new Text("Distribution factor $%1$s$", "分配系数 $%1$s$");
          case CARRY_OVER -> new Text("Carry-over factor $%1$s$", "传递系数 $%1$s$");
          case UNBALANCED -> new Text("Unbalanced moment $%1$s$ at %2$s", "结点 %2$s 的不平衡力矩 $%1$s$");
          case ROTATION -> new Text("Rotation of %2$s, as $%1$s$", "结点 %2$s 的转角，以 $%1$s$ 计");
          case SWAY -> new Text("Sway of %2$s, as $%1$s$", "结点 %2$s 的侧移，以 $%1$s$ 计");
          case PROP ->
              new Text(
                  "Force $%1$s$ of a prop at %2$s that stops the sway",
                  "%2$s 处阻止侧移的附加链杆的反力 $%1$s$");
          case MOMENT -> new Text("End moment $%1$s$", "杆端弯矩 $%1$s$");
        };
    return Prose.of(label.en(), label.zh(), wanted.symbol(), wanted.name());
  }

  static @Nullable Text hint(Wanted wanted, Frame frame) {
    Kind kind = wanted.kind();
    return switch (kind) {
      case ROTATIONS ->
          new Text(
              "Use the fewest: a pinned end, a guided end and an overhang add no unknown.",
              "取最少的未知量：铰支端、滑动端和悬臂段不计。");
      case TRANSLATIONS -> new Text("Members do not stretch.", "不计轴向变形。");
      case FACTOR -> new Text("Only the rigid joints are locked.", "只锁住刚结点。");
      case CARRY_OVER ->
          Prose.of(
              "From %s to %s.",
              "由 %s 端传至 %s 端。", wanted.end(frame).near(), wanted.end(frame).far());
      case FIXED_END ->
          new Text(
              CLOCKWISE.en() + " Only the rigid joints are locked, not a pinned or guided end.",
              CLOCKWISE.zh() + "只锁住刚结点，铰支端和滑动端不加约束。");
      case UNBALANCED ->
          new Text(
              "The moment that the lock supplies before any release. Clockwise is positive.",
              "即放松前附加刚臂的约束力矩，顺时针为正。");
      case ROTATION -> withRigidity("Clockwise is positive.", "顺时针为正。", frame);
      case SWAY -> withRigidity("To the right is positive.", "向右为正。", frame);
      case PROP -> new Text("On the frame. To the right is positive.", "作用于刚架，向右为正。");
      case MOMENT ->
          wanted.method() == Method.MOMENT_DISTRIBUTION && frame.joints().turning().size() > 1
              ? new Text(
                  CLOCKWISE.en() + " Three cycles, one joint at a time, are enough.",
                  CLOCKWISE.zh() + "逐个结点放松，三轮即可。")
              : CLOCKWISE;
    };
  }

  private static Text withRigidity(String en, String zh, Frame frame) {
    Text which = rigidity(frame);
    return new Text((en + " " + which.en()).strip(), zh + which.zh());
  }

  /** Which member's stiffness is called EI. Empty where all have the same. */
  static Text rigidity(Frame frame) {
    List<Member> beams =
        frame.model().members().values().stream()
            .filter(member -> member.kind() == Member.Kind.BEAM)
            .toList();
    List<Member> least = beams.stream().filter(beam -> beam.ei() == frame.rigidity()).toList();
    return least.size() == beams.size()
        ? Text.of("")
        : Prose.of("$EI$ is that of %s.", "$EI$ 为 %s 杆的抗弯刚度。", least.get(0).name());
  }
}
