package io.kingpost.problems.joints;

import static java.util.stream.Collectors.joining;

import io.kingpost.mechanics.stiffness.End;
import io.kingpost.mechanics.stiffness.Frame;
import io.kingpost.mechanics.stiffness.Translations.Sway;
import io.kingpost.problems.working.Prose;
import io.kingpost.text.Text;
import java.util.List;

/** Says what the unknowns of slope-deflection are. */
final class UnknownSteps {
  private UnknownSteps() {}

  static Text rotations(Frame frame) {
    List<String> joints = frame.joints().turning();
    Text count =
        joints.isEmpty()
            ? new Text(
                "No rigid joint is free to turn, so there is no unknown rotation.",
                "没有可以转动的刚结点，角位移数目为 0。")
            : Prose.of(
                "Each rigid joint has one unknown rotation. That makes %d, at %s.",
                "每个刚结点有一个角位移，共 %d 个，在结点 %s。", joints.size(), Prose.listed(joints));
    List<String> others =
        frame.joints().ends().stream()
            .filter(end -> frame.joints().hold(end) != End.Hold.RIGID)
            .map(End::near)
            .filter(node -> !joints.contains(node))
            .distinct()
            .toList();
    return others.isEmpty()
        ? count
        : Prose.sentences(
            count,
            Prose.of(
                "None is needed at %s, as the moment or the shear there is known.",
                "%s 处的杆端弯矩或剪力已知，不必设未知量。", Prose.listed(others)));
  }

  static Text translations(Frame frame) {
    Text test =
        new Text(
            "Put a hinge at every joint and fixed support, leaving out overhangs and the sliding of guided ends.",
            "把所有刚结点和固定支座改为铰（悬臂段和滑动端的滑移不计）。");
    List<Sway> sways = frame.sways();
    if (sways.isEmpty()) {
      return Prose.sentences(
          test,
          new Text("No joint can then move, so there is no translation.", "所得铰接体系几何不变，故没有结点线位移。"));
    }
    List<Text> links =
        sways.stream()
            .map(
                sway ->
                    sway.across()
                        ? Prose.of("a level link at %s", "%s 处的水平链杆", sway.node())
                        : Prose.of("an upright link at %s", "%s 处的竖向链杆", sway.node()))
            .toList();
    return Prose.sentences(
        test,
        Prose.of(
            "To hold the result takes %s. Each link stands for one independent translation: %d in all.",
            "要使铰接体系几何不变，须增设 %s，故独立线位移共 %d 个。",
            new Text(
                Prose.listed(links.stream().map(Text::en).toList()).en(),
                links.stream().map(Text::zh).collect(joining("、"))),
            sways.size()));
  }
}
