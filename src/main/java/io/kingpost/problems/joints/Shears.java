package io.kingpost.problems.joints;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.stiffness.End;
import io.kingpost.mechanics.stiffness.Frame;
import io.kingpost.mechanics.stiffness.Translations.Sway;
import io.kingpost.problems.expression.Tex;
import io.kingpost.problems.working.Prose;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The sideways forces on a floor that sways. */
final class Shears {
  private Shears() {}

  /** What the columns' end moments push it with, as a sum in TeX. A sense of 1 is to the right. */
  static String of(Frame frame, Sway sway, int sense, Function<End, String> moment) {
    List<String> terms = new ArrayList<>();
    for (Member member : frame.model().members().values()) {
      double chord = sway.movement().chord(member);
      End start = new End(member, member.from());
      List<String> ends =
          Stream.of(start, start.other())
              .filter(end -> frame.multiple(end) > 0 || !frame.terms(end).isEmpty())
              .map(moment)
              .filter(one -> !one.equals("0"))
              .toList();
      if (chord != 0 && !ends.isEmpty()) {
        String height = Sums.number(frame.model().length(member));
        terms.add(Sums.signed(sense * chord, Sums.fraction(Sums.added(ends), height)));
      }
    }
    return Sums.added(terms);
  }

  /** Says what load reaches it, where some comes by way of a column. */
  static Text load(Frame frame, Sway sway) {
    boolean onColumn =
        frame.joints().ends().stream()
            .anyMatch(
                end -> sway.movement().chord(end.member()) != 0 && !frame.terms(end).isEmpty());
    return onColumn
        ? Prose.of(
            "A loaded column passes on its load as a simple beam would, so the floor takes %s to the right.",
            "柱上荷载按简支梁传给横梁，横梁所受水平荷载共 %s（向右为正）。",
            Tex.amount(Sums.isZero(sway.movement().work()) ? 0 : sway.movement().work(), "kN"))
        : Text.of("");
  }
}
