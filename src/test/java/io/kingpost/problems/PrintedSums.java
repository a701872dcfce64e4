package io.kingpost.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Redoes the arithmetic of a step from its printed numbers, as a student with a calculator would.
 */
final class PrintedSums {
  private static final Pattern EQUATION = Pattern.compile("\\$([^$]* = [^$]*)\\$");
  private static final String SYMBOL = "[A-Za-z]_\\{[^}]*}|\\bx\\b";
  private static final Pattern RESULT = Pattern.compile("\\$(" + SYMBOL + ") = (-?[\\d.]+)\\$");

  private PrintedSums() {}

  /** Fails if an equation is false for the results that its step states. Returns their count. */
  static int verify(String step) {
    List<MatchResult> results = RESULT.matcher(step).results().toList();
    int verified = 0;
    for (MatchResult equation : EQUATION.matcher(step).results().toList()) {
      String line = equation.group(1);
      if (line.startsWith("\\sum")) {
        continue;
      }
      for (MatchResult result : results) {
        line = line.replaceAll("(?<![a-z])" + Pattern.quote(result.group(1)), result.group(2));
      }
      String[] sides = line.split(" = ", -1);
      double[] terms = terms(sides[sides.length - 2]);
      double size = Arrays.stream(terms).map(Math::abs).sum();
      assertEquals(
          Double.parseDouble(sides[sides.length - 1]),
          Arrays.stream(terms).sum(),
          1e-3 * size,
          step);
      verified++;
    }
    return verified;
  }

  private static double[] terms(String sum) {
    return Arrays.stream(sum.replace(" - ", " + -").split(" \\+ ", -1))
        .mapToDouble(
            term ->
                Arrays.stream(term.replace("--", "").split(" \\\\times ", -1))
                    .mapToDouble(Double::parseDouble)
                    .reduce(1, (a, b) -> a * b))
        .toArray();
  }
}
