package io.kingpost.problems.stability;

import static io.kingpost.problems.stability.Terms.body;
import static io.kingpost.problems.stability.Terms.say;
import static io.kingpost.problems.stability.Terms.sentence;
import static io.kingpost.problems.stability.Terms.then;

import io.kingpost.mechanics.Stability;
import io.kingpost.mechanics.composition.Body;
import io.kingpost.mechanics.composition.Composition;
import io.kingpost.mechanics.composition.Inference;
import io.kingpost.mechanics.composition.Joint;
import io.kingpost.text.Text;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words the steps of an argument by the rules of geometric composition. */
final class Argument {
  private Argument() {}

  static Text of(Inference step) {
    if (step instanceof Inference.Stripped stripped) {
      return sentence(
          "A two-bar unit is two links, not in line, that hold a new joint. Taking one off never changes the class. Take them off in turn at %s.",
          "二元体是用两根不共线的链杆连接一个新结点的装置，拆除它不改变体系的几何组成性质。依次拆除结点%s处的二元体。", Terms.nodes(stripped.nodes()));
    }
    if (step instanceof Inference.Grown grown) {
      return then(
          sentence(
              "Start from %s, and add a two-bar unit at %s.",
              "从%s出发，依次在%s处增加二元体。", body(grown.from()), Terms.nodes(grown.nodes())),
          merged(List.of(grown.result())));
    }
    if (step instanceof Inference.Closed closed) {
      return sentence(
          "A closed ring has 3 redundant constraints, or 2 if it holds a hinge. In %s, the rings with no hinge number %s and those with one %s: %s.",
          "无铰封闭框有3个多余约束，含一个单铰的有2个。%s中无铰封闭框有%s个，含铰的有%s个，共%s。",
          body(closed.body()),
          closed.rings(),
          closed.hingedRings(),
          Terms.redundants(closed.spare()));
    }
    if (step instanceof Inference.Idle idle) {
      return sentence(
          "Nothing more is held by %s, whose ends already belong to %s: %s.",
          "%s的两端都已属于%s，不再减少自由度，是%s。",
          Terms.links(idle.links()),
          body(idle.body()),
          Terms.redundants(idle.spare()));
    }
    if (step instanceof Inference.TwoBodies two) {
      return twoBodies(two);
    }
    if (step instanceof Inference.ThreeBodies three) {
      return then(
          threeBodies(three.bodies(), three.joints()),
          then(outOfLine(three.joints()), merged(three.bodies())));
    }
    if (step instanceof Inference.Collinear three) {
      return then(threeBodies(three.bodies(), three.joints()), inLine(three.joints()));
    }
    return step instanceof Inference.Concurrent two
        ? then(joined(two.joint()), concurrent(two))
        : tooFew((Inference.TooFew) step);
  }

  static Text conclusion(Composition argument) {
    String sum =
        argument.steps().stream()
            .filter(step -> step.spare() > 0)
            .map(step -> String.valueOf(step.spare()))
            .collect(Collectors.joining(" + "));
    return switch (argument.kind()) {
      case DETERMINATE ->
          new Text(
              "Only the ground is left, and no constraint was spare: the system is **stable and determinate**.",
              "最后只剩基础，且没有多余约束：该体系是**无多余约束的几何不变体系**。");
      case INDETERMINATE ->
          say(
              "Only the ground is left: the system is **stable and indeterminate**, to degree $n = %s$.",
              "最后只剩基础：该体系是**有多余约束的几何不变体系**，超静定次数 $n = %s$。",
              sum.contains("+") ? sum + " = " + argument.spare() : sum);
      case INSTANTANEOUS ->
          new Text(
              "The least movement spoils that alignment, and the system locks: it is **instantaneously unstable**. The figure magnifies the movement.",
              "发生微小位移后，上述特殊几何关系即被破坏，体系不能继续运动：该体系是**瞬变体系**。图中位移已放大。");
      case MECHANISM ->
          new Text(
              "It can go on moving with no member strained: the system is **a mechanism**.",
              "各杆不变形即可发生有限位移：该体系是**常变体系**。");
    };
  }

  /** The name of the virtual hinge of a step's joint. */
  static String centre(List<Joint> joints, Joint joint) {
    List<Joint> virtual =
        joints.stream().filter(one -> one.hinges().isEmpty() && one.centre() != null).toList();
    return virtual.size() == 1 ? "O" : "O_" + (virtual.indexOf(joint) + 1);
  }

  private static Text joined(Joint joint) {
    return sentence(
        "%s is joined to %s by %s.",
        "%s与%s用%s相连。", body(joint.other()), body(joint.one()), Terms.constraints(joint));
  }

  private static Text twoBodies(Inference.TwoBodies two) {
    Joint joint = two.joint();
    Text reason;
    if (two.spare() > 0) {
      reason =
          sentence(
              "That is %s constraints, three of which are enough by the two-body rule: %s.",
              "共%s个约束，其中三个已满足两刚片规则，故有%s。", joint.constraints(), Terms.redundants(two.spare()));
    } else if (!joint.fixed().isEmpty()) {
      reason = new Text("That is just the three constraints that a body needs.", "恰为所需的三个约束。");
    } else if (joint.hinges().isEmpty()) {
      reason =
          new Text(
              "The three lines neither meet at one point nor are all parallel, so the two-body rule holds.",
              "三杆既不交于一点，也不全平行，符合两刚片规则。");
    } else {
      reason =
          new Text(
              "The link's line misses the hinge, so the two-body rule holds.",
              "链杆的延长线不通过该铰，符合两刚片规则。");
    }
    return then(then(joined(joint), reason), merged(List.of(joint.one(), joint.other())));
  }

  private static Text merged(List<Body> bodies) {
    if (bodies.stream().anyMatch(Body::ground)) {
      return new Text("All this now counts as ground.", "可并入基础。");
    }
    Body whole = new Body(bodies.stream().flatMap(one -> one.nodes().stream()).toList(), false);
    return sentence("This makes one rigid %s.", "得到扩大的%s。", body(whole));
  }

  private static Text threeBodies(List<Body> bodies, List<Joint> joints) {
    Text text =
        sentence(
            "Take three bodies: %s.",
            "取三个刚片：%s。", Terms.list(bodies.stream().map(Terms::body).toList()));
    for (Joint joint : joints) {
      text = then(text, joined(joint));
      if (joint.hinges().isEmpty()) {
        text =
            then(
                text,
                joint.centre() == null
                    ? new Text("These are parallel: a virtual hinge at infinity.", "两杆平行，虚铰在无穷远处。")
                    : say(
                        "Their lines meet at the virtual hinge $%s$.",
                        "两杆的轴线交于虚铰 $%s$。", centre(joints, joint)));
      }
    }
    return text;
  }

  private static Text outOfLine(List<Joint> joints) {
    long endless = joints.stream().filter(joint -> joint.centre() == null).count();
    Text reason = Text.of("");
    if (endless == 1) {
      reason =
          new Text(
              "The line through the other two hinges is not parallel to that pair of links.",
              "另两铰的连线与这对平行链杆不平行。");
    } else if (endless == 2) {
      reason = new Text("The two parallel pairs run in different directions.", "两对平行链杆的方向不同。");
    }
    return then(
        reason,
        new Text(
            "The three hinges are not in line, so the three-body rule holds.", "三铰不共线，符合三刚片规则。"));
  }

  private static Text inLine(List<Joint> joints) {
    return joints.stream().anyMatch(joint -> joint.centre() == null)
        ? new Text(
            "The line through the other two hinges is parallel to that pair of links, so the three hinges are in line, and the three-body rule fails.",
            "另两铰的连线与这对平行链杆平行，即三铰共线，不符合三刚片规则。")
        : new Text("The three hinges are in line, so the three-body rule fails.", "三铰共线，不符合三刚片规则。");
  }

  private static Text concurrent(Inference.Concurrent two) {
    Joint joint = two.joint();
    if (!joint.hinges().isEmpty()) {
      return new Text(
          "The link's line passes through the hinge, so the body can start to turn about it.",
          "链杆的延长线通过该铰，刚片可绕该铰作微小转动。");
    }
    if (joint.centre() != null) {
      return new Text(
          "Their lines all meet at $O$, so the body can start to turn about that virtual hinge.",
          "各杆的轴线交于一点 $O$，刚片可绕该虚铰作微小转动。");
    }
    if (two.kind() == Stability.Kind.MECHANISM) {
      return joint.links().get(0).to() == null
          ? new Text(
              "All the rollers run the same way, so the body can slide.", "各支杆互相平行，刚片可沿支承面滑动。")
          : new Text(
              "They are parallel, equal in length and on the same side, so they stay parallel as the body sways.",
              "各杆平行、等长且位于同侧，刚片侧移后各杆仍然平行。");
    }
    return new Text(
        "They are parallel, so the body can start to move across them. But their ends do not follow equal arcs, so they do not stay parallel.",
        "各杆互相平行，刚片可沿垂直于杆的方向作微小移动；但各杆端的运动轨迹不同，移动后不再全平行。");
  }

  private static Text tooFew(Inference.TooFew few) {
    List<Text> left =
        Stream.concat(few.bodies().stream().map(Terms::body), few.links().stream().map(Terms::link))
            .toList();
    return sentence(
        "What is not yet fixed to the ground is %s. For this part $W = %s > 0$: it has too few constraints.",
        "尚未固定于基础的有%s。这部分的 $W = %s > 0$，缺少必要的约束。", Terms.list(left), few.freedoms());
  }
}
