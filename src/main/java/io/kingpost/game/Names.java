package io.kingpost.game;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The rules for players' names. */
final class Names {
  static final int MAX_LENGTH = 40;

  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\u1160\\uFE00-\\uFE0F]");
  private static final Pattern SPACES = Pattern.compile("\\p{Z}+");

  private Names() {}

  /** The name without the spaces around it, no-break and zero-width ones included. */
  static String trim(String name) {
    int start = 0;
    int end = name.length();
    while (start < end && isBlank(name.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(start, end);
  }

  static boolean isAllowed(String trimmed) {
    return trimmed.codePointCount(0, trimmed.length()) <= MAX_LENGTH
        && !UNPRINTABLE.matcher(trimmed).find()
        && !key(trimmed).isBlank();
  }

  /** Equal for names that differ only in case, width, spacing or invisible characters. */
  static String key(String name) {
    String plain =
        INVISIBLE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll("");
    return SPACES.matcher(plain).replaceAll(" ").toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }
}
