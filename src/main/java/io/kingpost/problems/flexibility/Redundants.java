package io.kingpost.problems.flexibility;

import static java.util.stream.Collectors.joining;

import io.kingpost.figures.Notation;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Model;
import io.kingpost.mechanics.Place;
import io.kingpost.mechanics.Point;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.flexibility.Halves;
import io.kingpost.problems.working.Prose;
import io.kingpost.problems.working.Symbols;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Says what the redundants of a primary structure are. */
public final class Redundants {
  private Redundants() {}

  static String unknown(int index) {
    return "X_{" + (index + 1) + "}";
  }

  /** The usual symbol of a reaction, a bar's force or the moment at a member's end. */
  static String symbol(Model model, Query force, Notation notation) {
    if (force.place() instanceof Place.OnMember on) {
      Member member = model.member(on.member());
      String ends = on.at() == 0 ? member.from() + member.to() : member.to() + member.from();
      return Symbols.of(
          force.kind(), force.kind() == Query.Kind.N ? member.name() : ends, notation);
    }
    return Symbols.of(force.kind(), ((Place.AtNode) force.place()).node(), notation);
  }

  /** Each one's name, meaning and positive sense. */
  public static Text described(Model model, List<Query> redundants) {
    List<Text> all = new ArrayList<>();
    for (Query redundant : redundants) {
      all.add(Prose.of("$%s$, %s", "$%s$ 为%s", unknown(all.size()), meaning(model, redundant)));
    }
    return new Text(
        all.stream().map(Text::en).collect(joining("; ")),
        all.stream().map(Text::zh).collect(joining("；")));
  }

  /** The half that is analysed, and what holds it on the axis. */
  public static Text half(Model model, Halves.Loading loading) {
    String axis = Halves.axis(model).orElse("");
    return loading == Halves.Loading.SYMMETRIC
        ? Prose.of(
            "the left half, with a guided support at %s that lets it move only up and down",
            "左半结构，%s 处为只允许竖向移动的定向支座", axis)
        : Prose.of(
            "the left half, with a roller at %s that holds it vertically", "左半结构，%s 处为竖向支杆", axis);
  }

  private static Text meaning(Model model, Query redundant) {
    if (redundant.place() instanceof Place.OnMember on) {
      Member member = model.member(on.member());
      if (redundant.kind() == Query.Kind.N) {
        return Prose.of("the force in bar %s (tension positive)", " %s 杆的轴力（受拉为正）", member.name());
      }
      Point axis = model.direction(member);
      Text face =
          Math.abs(axis.x()) < 1e-9
              ? (axis.y() > 0 ? new Text("right", "右侧") : new Text("left", "左侧"))
              : (axis.x() > 0 ? new Text("bottom", "下侧") : new Text("top", "上侧"));
      return Prose.of(
          "the moment in %s at %s (tension on the %s face positive)",
          " %s 杆 %s 端的弯矩（%s受拉为正）", member.name(), on.at() == 0 ? member.from() : member.to(), face);
    }
    String node = ((Place.AtNode) redundant.place()).node();
    return switch (redundant.kind()) {
      case RX ->
          Prose.of(
              "the horizontal reaction at %s (to the right positive)", "支座 %s 的水平反力（向右为正）", node);
      case RY ->
          Prose.of("the vertical reaction at %s (upward positive)", "支座 %s 的竖向反力（向上为正）", node);
      default ->
          Prose.of("the reaction moment at %s (anticlockwise positive)", "支座 %s 的反力偶（逆时针为正）", node);
    };
  }
}
