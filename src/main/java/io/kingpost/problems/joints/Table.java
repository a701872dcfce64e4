package io.kingpost.problems.joints;

import static java.util.stream.Collectors.joining;

import io.kingpost.figures.Size;
import io.kingpost.mechanics.stiffness.Distribution;
import io.kingpost.mechanics.stiffness.Distribution.Release;
import io.kingpost.mechanics.stiffness.End;
import io.kingpost.mechanics.stiffness.Frame;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Sets out a distribution, with a column for each member's end and a row for each release. */
final class Table {
  private static final int PHONE_COLUMNS = 4;
  private static final int STAGE_COLUMNS = 8;

  private final Frame frame;
  private final Distribution table;
  private final int decimals;

  Table(Frame frame, Distribution table) {
    this.frame = frame;
    this.table = table;
    double largest = table.largest();
    decimals = largest >= 10 || largest == 0 ? 2 : 3 - (int) Math.floor(Math.log10(largest));
  }

  /** In Markdown. A table too wide for the screen is cut between joints. */
  String written(Size size) {
    int most = size == Size.PHONE ? PHONE_COLUMNS : STAGE_COLUMNS;
    List<List<End>> pieces = new ArrayList<>();
    List<End> piece = new ArrayList<>();
    for (String node : frame.model().nodes().keySet()) {
      List<End> ends = frame.joints().at(node).stream().filter(this::isShown).toList();
      if (!piece.isEmpty() && piece.size() + ends.size() > most) {
        pieces.add(piece);
        piece = new ArrayList<>();
      }
      piece.addAll(ends);
    }
    pieces.add(piece);
    return pieces.stream().map(this::written).collect(joining("\n\n"));
  }

  private boolean isShown(End end) {
    return frame.multiple(end) > 0 || table.moment(end) != 0;
  }

  private String written(List<End> ends) {
    List<String> lines = new ArrayList<>();
    lines.add(row("", ends, End::name));
    lines.add("|---|" + "--:|".repeat(ends.size()));
    if (ends.stream().anyMatch(frame.joints()::turns)) {
      lines.add(
          row("$\\mu$", ends, end -> frame.joints().turns(end) ? fixed(frame.factor(end), 3) : ""));
    }
    lines.add(row("$M^F$", ends, end -> cell(table.fixedEnd(end))));
    for (Release release : table.releases()) {
      if (ends.stream()
          .anyMatch(end -> !number(release.moments().getOrDefault(end, 0.0)).equals("0"))) {
        lines.add(row(release.cycle() + release.joint(), ends, end -> cell(release, end)));
      }
    }
    lines.add(row("$\\Sigma$", ends, end -> cell(table.moment(end))));
    return String.join("\n", lines);
  }

  private static String row(String name, List<End> ends, Function<End, String> cell) {
    return ends.stream().map(cell).collect(joining(" | ", "| " + name + " | ", " |"));
  }

  private String cell(Release release, End end) {
    Double moment = release.moments().get(end);
    if (moment == null) {
      return "";
    }
    return end.near().equals(release.joint()) ? "**" + cell(moment) + "**" : cell(moment);
  }

  private String cell(double moment) {
    return number(moment).replace('-', '−');
  }

  /** A moment as the table rounds it, in TeX. */
  String number(double moment) {
    return fixed(moment, decimals);
  }

  /** A half goes away from zero, whatever round-off has done to it. */
  private static String fixed(double value, int decimals) {
    long units = Math.round(Math.abs(value) * Math.pow(10, decimals) + 1e-7);
    return units == 0
        ? "0"
        : BigDecimal.valueOf(value < 0 ? -units : units, decimals).toPlainString();
  }
}
