package io.kingpost.problems.joints;

import io.kingpost.grading.NumberKey;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Support;
import io.kingpost.mechanics.stiffness.End;
import io.kingpost.mechanics.stiffness.Frame;
import io.kingpost.problems.joints.Wanted.Kind;
import io.kingpost.problems.mistakes.Mistake;
import io.kingpost.problems.mistakes.Wording;
import io.kingpost.problems.mistakes.WrongNumbers;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The classic slips of the two methods, and the answer that each gives. */
final class Slips {
  private static final Wording FAR_END =
      wording(
          "Far end taken as fixed",
          "远端当作固定端",
          "You probably treated a pinned or guided end as fixed. It changes both the member's stiffness and its fixed-end moments.",
          "你可能把铰支端或滑动端当成了固定端。远端支承不同，杆的转动刚度和固端弯矩都不同。");
  private static final Wording SAME_RIGIDITY =
      wording(
          "Difference in EI ignored",
          "忽略各杆 EI 不同",
          "You probably gave every member the same $EI$. Each has its own $i = EI/l$.",
          "你可能把各杆的 $EI$ 取成了相同的值。各杆的线刚度 $i = EI/l$ 应分别计算。");
  private static final Wording NO_SWAY =
      wording(
          "Sway ignored",
          "忽略侧移",
          "You probably held the frame against sway. Nothing holds it, so the columns' shears must balance the sideways load.",
          "你可能按无侧移刚架计算了。该刚架可以侧移，各柱剪力还须与水平荷载平衡。");
  private static final Wording STILL_LOCKED =
      wording(
          "Joints left locked",
          "结点未放松",
          "This is the fixed-end moment. You probably left out what the joints' movement adds to it.",
          "这只是固端弯矩。你可能漏掉了结点位移引起的那部分弯矩。");
  private static final Wording NOT_REVERSED =
      wording(
          "Unbalanced moment not reversed",
          "不平衡力矩未反号",
          "You probably turned the joint the wrong way. Releasing it applies the opposite of its unbalanced moment.",
          "你可能把结点的转向弄反了。放松结点时，应把不平衡力矩反号。");
  private static final Wording OTHER_END =
      wording(
          "The other end's moment",
          "取成另一端的弯矩",
          "This is the size of the moment at the member's other end. You probably exchanged the two ends.",
          "这是杆另一端弯矩的大小。你可能把两端弄反了。");

  private final Analysis right;
  private final Optional<Analysis> clamped;
  private final Optional<Analysis> uniform;

  Slips(Analysis right) {
    this.right = right;
    Frame frame = right.frame();
    Model model = frame.model();
    List<Support> supports = new ArrayList<>();
    for (Support support : model.supports().values()) {
      List<End> ends = frame.joints().at(support.node());
      boolean released = ends.size() == 1 && frame.joints().hold(ends.get(0)) != End.Hold.RIGID;
      supports.add(released ? Support.of(support.node(), Support.Type.FIXED) : support);
    }
    clamped = misread(Model.of(model.nodes(), model.members().values(), supports, model.loads()));
    List<Member> members =
        model.members().values().stream()
            .map(member -> member.withStiffness(frame.rigidity(), member.ea()))
            .toList();
    uniform = misread(Model.of(model.nodes(), members, model.supports().values(), model.loads()));
  }

  /** A misreading counts only if it leaves the same unknowns. */
  private Optional<Analysis> misread(Model model) {
    return Optional.of(model)
        .filter(changed -> !changed.equals(right.frame().model()))
        .map(Analysis::new)
        .filter(wrong -> wrong.frame().sways().size() == right.frame().sways().size());
  }

  private static Wording wording(String name, String nameZh, String sentence, String sentenceZh) {
    return new Wording(new Text(name, nameZh), new Text(sentence, sentenceZh));
  }

  List<Mistake> of(Wanted wanted, NumberKey key) {
    WrongNumbers wrong = new WrongNumbers(key, right.scale(wanted));
    Frame frame = right.frame();
    if (wanted.kind() == Kind.MOMENT && !frame.sways().isEmpty()) {
      double propped = right.equations().proppedMoment(wanted.end(frame));
      if (!Sums.isZero(propped)) {
        wrong.add("sway-ignored", propped, NO_SWAY);
      }
    }
    clamped.ifPresent(misread -> wrong.add("far-end-as-fixed", misread.raw(wanted), FAR_END));
    uniform.ifPresent(misread -> wrong.add("same-rigidity", misread.raw(wanted), SAME_RIGIDITY));
    double locked = wanted.kind().isOfEnd() ? frame.fixedEnd(wanted.end(frame)) : 0;
    if (wanted.kind() == Kind.MOMENT && locked != 0) {
      wrong.add("joints-left-locked", locked, STILL_LOCKED);
      if (frame.joints().turning().size() == 1 && frame.sways().isEmpty()) {
        wrong.add("unbalance-not-reversed", 2 * locked - key.value(), NOT_REVERSED);
      }
    }
    if (wanted.kind() == Kind.FIXED_END) {
      double other = frame.fixedEnd(wanted.end(frame).other());
      if (other != 0) {
        wrong.add("ends-exchanged", Math.copySign(other, locked), OTHER_END);
      }
    }
    return wrong.finish();
  }
}
