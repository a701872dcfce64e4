package io.kingpost.problems.working;

import io.kingpost.mechanics.Point;
import io.kingpost.text.Lang;
import io.kingpost.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Puts words together in both languages. */
public final class Prose {
  private Prose() {}

  /** Fills each language's pattern. A {@link Text} among the values is given in that language. */
  public static Text of(String en, String zh, Object... values) {
    return new Text(en.formatted(in(Lang.EN, values)), zh.formatted(in(Lang.ZH, values)));
  }

  /** Sentences in a row. Empty ones are left out. */
  public static Text sentences(Text... sentences) {
    return joined(" ", "", Stream.of(sentences).filter(one -> !one.en().isEmpty()).toList());
  }

  public static Text paragraphs(Text... paragraphs) {
    return joined(
        "\n\n", "\n\n", Stream.of(paragraphs).filter(one -> !one.en().isEmpty()).toList());
  }

  /** Names as a sentence lists them: "AB, BC and CD". */
  public static Text listed(List<String> names) {
    int last = names.size() - 1;
    String head = last > 0 ? String.join(", ", names.subList(0, last)) + " and " : "";
    return new Text(head + names.get(last), String.join("、", names));
  }

  /** A Markdown table, whose first row is its heading. */
  public static Text table(List<List<Text>> rows) {
    List<Text> lines = new ArrayList<>();
    for (List<Text> row : rows) {
      Text cells = joined(" | ", " | ", row);
      lines.add(new Text("| " + cells.en() + " |", "| " + cells.zh() + " |"));
    }
    lines.add(1, Text.of("|" + "---|".repeat(rows.get(0).size())));
    return joined("\n", "\n", lines);
  }

  /** The arrow nearest to a direction. */
  static String arrow(Point direction) {
    long eighth = Math.round(Math.atan2(direction.y(), direction.x()) / (Math.PI / 4));
    boolean inclined = Math.abs(direction.x() * direction.y()) > 1e-9;
    int slanted = direction.y() > 0 ? (direction.x() > 0 ? 1 : 3) : (direction.x() > 0 ? 7 : 5);
    List<String> names =
        List.of(
            "rightarrow",
            "nearrow",
            "uparrow",
            "nwarrow",
            "leftarrow",
            "swarrow",
            "downarrow",
            "searrow");
    return "$\\" + names.get(inclined ? slanted : Math.floorMod(eighth, 8)) + "$";
  }

  private static Text joined(String en, String zh, List<Text> texts) {
    return new Text(
        String.join(en, texts.stream().map(Text::en).toList()),
        String.join(zh, texts.stream().map(Text::zh).toList()));
  }

  private static Object[] in(Lang lang, Object... values) {
    return Stream.of(values).map(one -> one instanceof Text text ? text.in(lang) : one).toArray();
  }
}
