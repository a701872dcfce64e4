package io.kingpost.problems.stability;

import static io.kingpost.problems.stability.Terms.say;
import static io.kingpost.problems.stability.Terms.then;

import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.composition.Count;
import io.kingpost.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Words the count of an assembly's degrees of freedom. */
final class Counting {
  private Counting() {}

  /** A truss is counted by its joints, unless its hinges are asked for. */
  static List<Text> steps(Model model, boolean byJoints) {
    Count count = Count.of(model);
    Text restraints =
        say(
            "A roller gives 1 restraint, a pin 2 and a fixed support 3: $r = %s$%s.",
            "可动铰支座有 1 个约束，固定铰支座 2 个，固定端 3 个：$r = %s$%s。",
            count.restraints(),
            shares(
                model,
                node ->
                    Optional.ofNullable(model.supports().get(node))
                        .map(support -> Count.restraints(model, support))
                        .orElse(0)));
    if (byJoints) {
      return List.of(
          restraints,
          then(
              say(
                  "There are $j = %1$s$ joints, each with two freedoms, and $b = %2$s$ bars: $W = 2j - (b + r) = 2 \\times %1$s - (%2$s + %3$s) = %4$s$.",
                  "结点数 $j = %1$s$，每个结点有两个自由度；杆件数 $b = %2$s$：$W = 2j - (b + r) = 2 \\times %1$s - (%2$s + %3$s) = %4$s$。",
                  model.nodes().size(),
                  count.members(),
                  count.restraints(),
                  count.freedoms()),
              meaning(count.freedoms())));
    }
    String sum =
        "$W = 3m - (3R + 2h + r) = 3 \\times %s - (3 \\times %s + 2 \\times %s + %s) = %s$"
            .formatted(
                count.members(),
                count.rigid(),
                count.hinges(),
                count.restraints(),
                count.freedoms());
    return List.of(
        say(
            "Take each straight member between letters as a body: $m = %s$. A joint of $k$ bodies counts as $k - 1$ simple ones. Simple rigid joints: $R = %s$%s. Simple hinges: $h = %s$%s.",
            "以相邻字母间的每根直杆为一个刚片，$m = %s$。连接 $k$ 个刚片的结点相当于 $k - 1$ 个单结点。单刚结点数 $R = %s$%s；单铰数 $h = %s$%s。",
            count.members(),
            count.rigid(),
            shares(model, node -> Count.rigidAt(model, node)),
            count.hinges(),
            shares(model, node -> Count.hingesAt(model, node))),
        restraints,
        then(say("So %s.", "故 %s。", sum), meaning(count.freedoms())));
  }

  private static Text meaning(int freedoms) {
    return freedoms > 0
        ? new Text("There are too few constraints for it to be stable.", "约束不足，体系必为几何可变。")
        : new Text(
            "There are enough constraints; whether it is stable depends on where they are.",
            "约束的数目足够，是否几何不变还取决于约束的布置。");
  }

  /** Where a total comes from, in brackets. */
  private static Text shares(Model model, ToIntFunction<String> at) {
    List<Text> shares =
        model.nodes().keySet().stream()
            .filter(node -> at.applyAsInt(node) > 0)
            .map(node -> say("%s at %s", "%2$s 处 %1$s 个", at.applyAsInt(node), node))
            .toList();
    return shares.isEmpty() ? Text.of("") : say(" (%s)", "（%s）", Terms.list(shares));
  }
}
