package io.kingpost.grading;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a compound unit: names with powers, multiplied and divided, after an optional 10^n. */
final class UnitParser {
  private static final int MAX_LENGTH = 48;
  private static final Pattern SCALE =
      Pattern.compile("[*x·]? ?10\\^\\(?(-?\\d{1,2})\\)?(?!\\d)[ *·]*");
  private static final Pattern FACTOR =
      Pattern.compile(
          "([\\p{L}°%‰]++)(?: ?\\^ ?\\(([-+]?[1-9])\\)| ?\\^ ?([-+]?[1-9])|(-?[1-9]))?");
  private static final Pattern TIMES = Pattern.compile(" ?[*·.-] ?| x | ");
  private static final Pattern OVER = Pattern.compile(" ?/ ?");
  private static final Pattern ENCLOSED =
      Pattern.compile("\\(([^()]*+(?:\\([^()]*+\\)[^()]*+)*+)\\)|\\[(.*)]");
  private static final Pattern SQUARE = Pattern.compile("(?i)\\b(?:sq\\.?|square) (\\p{L}++)");
  private static final Pattern CHINESE_POWER =
      Pattern.compile("(平方|立方|[二三四]次方)([毫厘分]?米)|([毫厘分]?米)的?(平方|立方|[二三四]次方)");

  private UnitParser() {}

  /** Takes text that has been through {@link Typing#plain}. */
  static Optional<Unit> parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String rest = inSymbols(unwrapped(text));
    Unit unit = Unit.ONE;
    Matcher scale = SCALE.matcher(rest);
    if (scale.lookingAt()) {
      unit = new Unit(Dimension.NONE, Double.parseDouble("1e" + scale.group(1)));
      rest = rest.substring(scale.end());
    }
    String[] parts = OVER.split(rest, -1);
    for (int i = 0; i < parts.length; i++) {
      if (i == 0 && (parts[0].isEmpty() || parts[0].equals("1"))) {
        continue;
      }
      String inner = unwrapped(parts[i]);
      // Readers disagree on whether kN/m·s divides by the s, so that needs brackets.
      Optional<Unit> part = product(inner, i == 0 || !inner.equals(parts[i]));
      if (part.isEmpty()) {
        return part;
      }
      unit = unit.times(part.get().power(i == 0 ? 1 : -1));
    }
    return Double.isFinite(unit.size()) && unit.size() > 0 ? Optional.of(unit) : Optional.empty();
  }

  /** Whether the text starts with a power of ten, as in {@code 10^6 mm^4}. */
  static boolean isScaled(String text) {
    return SCALE.matcher(unwrapped(text)).lookingAt();
  }

  private static Optional<Unit> product(String text, boolean several) {
    Unit product = Unit.ONE;
    Matcher factor = FACTOR.matcher(text);
    Matcher times = TIMES.matcher(text);
    while (factor.lookingAt()) {
      Optional<Unit> named = UnitNames.find(factor.group(1), power(factor));
      if (named.isEmpty()) {
        break;
      }
      product = product.times(named.get());
      if (factor.end() == text.length()) {
        return Optional.of(product);
      }
      if (!several || !times.region(factor.end(), text.length()).lookingAt()) {
        break;
      }
      factor.region(times.end(), text.length());
    }
    return Optional.empty();
  }

  private static int power(Matcher factor) {
    for (int group = 2; group <= 4; group++) {
      if (factor.group(group) != null) {
        return Integer.parseInt(factor.group(group));
      }
    }
    return 1;
  }

  private static String unwrapped(String text) {
    Matcher enclosed = ENCLOSED.matcher(text);
    return enclosed.matches() ? text.substring(1, text.length() - 1).strip() : text;
  }

  private static String inSymbols(String text) {
    String divided = text.replace("每", "/").replace(" per ", "/").replace("° C", "°C");
    String squared = SQUARE.matcher(divided).replaceAll("$1^2");
    return CHINESE_POWER
        .matcher(squared)
        .replaceAll(
            found -> {
              String power = found.group(1) != null ? found.group(1) : found.group(4);
              String length = found.group(2) != null ? found.group(2) : found.group(3);
              return length + "22334".charAt("平二立三四".indexOf(power.charAt(0)));
            });
  }
}
