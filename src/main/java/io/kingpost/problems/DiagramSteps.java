package io.kingpost.problems;

import io.kingpost.grading.DiagramKey;
import io.kingpost.grading.diagram.Axis;
import io.kingpost.grading.diagram.Curve;
import io.kingpost.grading.diagram.Profile;
import io.kingpost.grading.diagram.Remarks;
import io.kingpost.grading.diagram.Segment;
import io.kingpost.mechanics.Query;
import io.kingpost.mechanics.Side;
import io.kingpost.problems.expression.Tex;
import io.kingpost.problems.working.Symbols;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Works a diagram as a textbook does: the ordinates at the key sections, then the lines between.
 */
final class DiagramSteps {
  private static final double NOISE = 1e-7;
  private static final List<String> LETTERS = List.of("X", "Y", "Z", "W");

  private final Worksheet sheet;
  private final Query.Kind kind;
  private int lettered;

  DiagramSteps(Worksheet sheet, Query.Kind kind) {
    this.sheet = sheet;
    this.kind = kind;
  }

  void write(DiagramKey key) {
    double noise = NOISE * key.peak();
    List<Text> lines = new ArrayList<>();
    double known = Double.NaN;
    for (Profile profile : key.profiles()) {
      Axis axis = profile.axis();
      known = axis.continues() ? known : Double.NaN;
      String letter = axis.from().node();
      for (int index = 0; index < profile.spans(); index++) {
        Segment span = profile.span(index);
        boolean last = index == profile.spans() - 1;
        boolean level =
            span.curve() == Curve.STRAIGHT && Math.abs(span.end() - span.start()) <= noise;
        boolean carried = Math.abs(span.start() - known) <= noise;
        if (!carried && !(index == 0 && isPlainZero(axis.from(), span.start(), noise))) {
          derive(axis, span.from(), Side.AFTER, letter);
        }
        letter = last ? axis.to().node() : name(axis, span.to());
        if (!level && !(last && isPlainZero(axis.to(), span.end(), noise))) {
          derive(axis, span.to(), Side.BEFORE, letter);
        }
        known = span.end();
        lines.add(line(Remarks.stretch(profile, index), span, level, noise));
      }
    }
    String en = lines.stream().map(Text::en).collect(Collectors.joining("; "));
    String zh = lines.stream().map(Text::zh).collect(Collectors.joining("；"));
    sheet.write(
        new Text(
            "Join the ordinates, in %s: %s.".formatted(key.unit(), en),
            "连接各控制截面的纵标（单位 %s）：%s。".formatted(key.unit(), zh)));
  }

  /** The moment at a hinge or a free end needs no working. */
  private boolean isPlainZero(Axis.End end, double value, double noise) {
    return kind == Query.Kind.M && end.released() && Math.abs(value) <= noise;
  }

  /** Letters a section between nodes. */
  private String name(Axis axis, double at) {
    String letter;
    do {
      letter = lettered < LETTERS.size() ? LETTERS.get(lettered) : "X" + lettered;
      lettered++;
    } while (sheet.variant().structure().model().nodes().containsKey(letter));
    String distance = Tex.amount(at, "m");
    String from = axis.from().node();
    sheet.write(
        new Text(
            "Let %s be the section of %s at %s from %s."
                .formatted(letter, axis.name(), distance, from),
            "记 %s 杆上距 %s 点 %s 处为截面 %s。".formatted(axis.name(), from, distance, letter)));
    return letter;
  }

  private void derive(Axis axis, double at, Side side, String letter) {
    String toward = (side == Side.AFTER ? axis.to() : axis.from()).node();
    boolean inside = at > 0 && at < axis.length();
    sheet.derive(
        Query.onMember(kind, axis.name(), at, inside ? side : Side.UNSAID),
        Symbols.of(kind, letter + toward, sheet.notation()),
        letter);
  }

  private static Text line(Text where, Segment span, boolean level, double noise) {
    String start = number(span.start(), noise);
    String end = number(span.end(), noise);
    if (level) {
      return new Text(where.en() + ", constant at " + start, where.zh() + "恒为 " + start);
    }
    Text how =
        switch (span.curve()) {
          case STRAIGHT -> new Text("straight", "直线");
          case ABOVE -> new Text("bulging to the positive side", "曲线，凸向正值一侧");
          case BELOW -> new Text("bulging to the negative side", "曲线，凸向负值一侧");
        };
    return new Text(
        "%s, %s to %s, %s".formatted(where.en(), start, end, how.en()),
        "%s由 %s 到 %s，为%s".formatted(where.zh(), start, end, how.zh()));
  }

  private static String number(double value, double noise) {
    return "$" + Tex.number(Math.abs(value) <= noise ? 0 : value) + "$";
  }
}
