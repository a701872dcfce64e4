package io.kingpost.grading;

import io.kingpost.input.Characters;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One way to write a text answer, and what it earns.
 *
 * @param pieces its words as {@link #plain} gives them, split where any text may stand
 */
public record Spelling(List<String> pieces, double credit) {
  private static final Pattern WILDCARD = Pattern.compile("(?<!\\\\)\\*");
  private static final Pattern SPACES = Pattern.compile("\\s++|(?<=\\p{L})-(?=\\p{L})");
  private static final Pattern BY_CHINESE = Pattern.compile(" (?=\\p{IsHan})|(?<=\\p{IsHan}) ");
  private static final Pattern FULL_STOP = Pattern.compile("(?<=[^.。 ]) ?[.。]$");

  /** Reads an author's spelling, in which {@code *} is any text and {@code \*} an asterisk. */
  public static Spelling of(String written, double credit, boolean matchCase) {
    return new Spelling(split(plain(written, matchCase)), credit);
  }

  /** An answer that an author's spelling accepts. */
  public static String example(String written) {
    return String.join(" ", split(written)).replaceAll(" +", " ").strip();
  }

  private static List<String> split(String text) {
    return Stream.of(WILDCARD.split(text, -1)).map(piece -> piece.replace("\\*", "*")).toList();
  }

  /** Without the differences that keyboards and habits make. Accents and minus signs stay. */
  static String plain(String typed, boolean matchCase) {
    String text = Normalizer.normalize(Characters.plain(typed), Normalizer.Form.NFC);
    text = text.replace('’', '\'').replace('‘', '\'').replace('“', '"').replace('”', '"');
    text = BY_CHINESE.matcher(SPACES.matcher(text).replaceAll(" ").strip()).replaceAll("");
    text = FULL_STOP.matcher(text).replaceFirst("");
    return matchCase ? text : text.toLowerCase(Locale.ROOT);
  }

  boolean accepts(String plain) {
    String first = pieces.get(0);
    if (pieces.size() == 1 || !plain.startsWith(first)) {
      return plain.equals(first);
    }
    int at = first.length();
    for (String piece : pieces.subList(1, pieces.size() - 1)) {
      int found = plain.indexOf(piece, at);
      if (found < 0) {
        return false;
      }
      at = found + piece.length();
    }
    String last = pieces.get(pieces.size() - 1);
    return plain.length() - last.length() >= at && plain.endsWith(last);
  }
}
