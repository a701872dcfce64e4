package io.kingpost.grading;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads digits with their decimal mark and grouping, in any convention that leaves no doubt. */
final class Numeral {
  /** A run of digits and marks. A space belongs to it only before a group of three digits. */
  static final Pattern RUN = Pattern.compile("[.,]?\\d(?:[\\d.,']| (?=\\d{3}(?!\\d)))*+");

  private static final Pattern EITHER = Pattern.compile("([1-9]\\d{0,2}),(\\d{3})");
  private static final Pattern UNGROUPED = Pattern.compile("\\d*+[.,]?\\d*+");
  private static final Pattern GROUPED =
      Pattern.compile("([1-9]\\d{0,2}([ ',.])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d*+))?");

  private Numeral() {}

  /** A {@link #RUN} with a decimal point and no grouping. */
  static String standard(String run) {
    if (EITHER.matcher(run).matches()) {
      String decimal = run.replace(',', '.').replaceFirst("\\.?0+$", "");
      String whole = run.replace(",", "");
      throw new Refusal(
          "Is %s meant as %s or %s? Enter it without the comma.".formatted(run, decimal, whole),
          "%s 是指 %s 还是 %s？请不要使用逗号。".formatted(run, decimal, whole));
    }
    if (UNGROUPED.matcher(run).matches()) {
      return run.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(run);
    if (!grouped.matches()) {
      throw new Refusal(
          "Check the points, commas and spaces in %s.".formatted(run),
          "请检查 %s 中的小数点、逗号和空格。".formatted(run));
    }
    String whole = grouped.group(1).replace(grouped.group(2), "");
    return grouped.group(3) == null ? whole : whole + "." + grouped.group(3);
  }
}
