package io.kingpost.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Words for error messages: quoting what a user wrote, and guessing what was meant. */
public final class Words {
  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 16;

  private Words() {}

  /** A cause such as {@code unknown support type "pinn"; did you mean "pin"?}. */
  public static String unknown(String what, String word, Collection<String> known) {
    return "unknown " + what + " " + quote(word) + hint(word, known);
  }

  /** An ending for a cause: the nearest known word, or else the choices if they are few. */
  public static String hint(String word, Collection<String> known) {
    return nearest(word, known)
        .map(near -> "; did you mean " + quote(near) + "?")
        .orElseGet(
            () ->
                known.isEmpty() || known.size() > MAX_LISTED
                    ? ""
                    : "; expected one of " + String.join(", ", new TreeSet<>(known)));
  }

  /** The known word of which this one is most likely a misspelling. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    int allowed = Math.min(3, (word.length() + 1) / 4 + (word.length() == 6 ? 1 : 0));
    return known.stream()
        .filter(other -> Math.abs(other.length() - word.length()) <= allowed)
        .filter(other -> word.length() <= MAX_QUOTED && distance(word, other) <= allowed)
        .min(
            Comparator.comparingInt((String other) -> distance(word, other))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** A user's text in quotes, on one line, and cut short if it is long. */
  public static String quote(String text) {
    String shown =
        text.codePointCount(0, text.length()) > MAX_QUOTED
            ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED)) + "…"
            : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** The count of letters added, dropped, changed or swapped with a neighbour, ignoring case. */
  private static int distance(String first, String second) {
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    int[][] cost = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length][b.length];
  }
}
