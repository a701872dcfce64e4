package io.kingpost.problems.influence;

import io.kingpost.mechanics.Diagram;
import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.influence.Envelope;
import io.kingpost.mechanics.influence.Track;
import io.kingpost.problems.working.Prose;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Explains a moment envelope by superposition. */
public final class EnvelopeWords {
  private static final double NOISE = 1e-9;

  private EnvelopeWords() {}

  /** The moments at each node and midspan, under each load alone, and their two bounds. */
  public static Text cases(Track track, Envelope envelope) {
    List<Text> heading = new ArrayList<>(List.of(Text.of("kN·m"), new Text("Fixed", "恒载")));
    track.members().forEach(one -> heading.add(Prose.of("On %s", "%s 活载", one.name())));
    heading.addAll(List.of(Text.of("$M_{\\max}$"), Text.of("$M_{\\min}$")));
    List<List<Text>> rows = new ArrayList<>(List.of(heading));
    Member first = track.members().get(0);
    rows.add(row(Text.of(first.from()), track, envelope, first, 0));
    for (Member member : track.members()) {
      double length = track.model().length(member);
      rows.add(row(middle(member), track, envelope, member, length / 2));
      rows.add(row(Text.of(member.to()), track, envelope, member, length));
    }
    return Prose.paragraphs(
        new Text(
            "Find the moments under the fixed load, and under the live load on each span alone. At each section, add the positive live moments to the fixed one for $M_{\\max}$, and the negative ones for $M_{\\min}$.",
            "分别求恒载及各跨单独布置活载时的弯矩。在每个截面，恒载弯矩加上全部正的活载弯矩得 $M_{\\max}$，加上全部负的活载弯矩得 $M_{\\min}$。"),
        Prose.table(rows));
  }

  /** The name of a member's midpoint. */
  public static Text middle(Member member) {
    return Prose.of("Mid-%s", "%s 中点", member.name());
  }

  private static List<Text> row(
      Text name, Track track, Envelope envelope, Member member, double at) {
    List<Diagram> columns = new ArrayList<>(List.of(envelope.permanent(member.name())));
    track.members().forEach(loaded -> columns.add(envelope.live(loaded.name(), member.name())));
    columns.addAll(List.of(envelope.bound(member.name(), 1), envelope.bound(member.name(), -1)));
    List<Text> row = new ArrayList<>(List.of(name));
    for (Diagram column : columns) {
      double value = column.at(at);
      row.add(LineWords.number(Math.abs(value) <= NOISE ? 0 : value));
    }
    return row;
  }
}
