package io.kingpost.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Redoes the arithmetic of steps from their printed numbers, as a student with a calculator would.
 */
final class PrintedSums {
  private static final Pattern FORMULA = Pattern.compile("\\$([^$]*)\\$");
  private static final String SYMBOL = "(?:[A-Za-z]|\\\\theta)_\\{[^}]*}|x";
  private static final Pattern RESULT =
      Pattern.compile("\\$(" + SYMBOL + ") = (?:[^$]* = )?(-?[\\d.]+)\\$");

  private PrintedSums() {}

  /** Fails if an equation is false for the results stated with it. Returns how many there were. */
  static int verify(List<String> steps) {
    int verified = 0;
    for (int i = 0; i < steps.size(); i++) {
      String step = steps.get(i);
      Map<String, Double> results =
          results(step.contains("a second equation") ? steps.get(i + 1) : step);
      for (String formula : formulas(step)) {
        if (formula.contains(" = ") && !formula.startsWith("\\sum")) {
          String[] sides = formula.split(" = ", -1);
          if (isSymbolic(sides[sides.length - 2], sides[sides.length - 1], results)) {
            continue;
          }
          double[] terms = terms(sides[sides.length - 2], results);
          double size = Arrays.stream(terms).map(Math::abs).sum();
          assertEquals(
              Double.parseDouble(sides[sides.length - 1]),
              Arrays.stream(terms).sum(),
              1e-3 * size + 1e-9,
              step);
          verified++;
        }
      }
    }
    return verified;
  }

  /** Whether an equation states a rule or gives a name, and so has no arithmetic to redo. */
  private static boolean isSymbolic(String left, String right, Map<String, Double> results) {
    return !right.matches("-?[\\d.]+")
        || left.matches(".*[δΔ].*")
        || (left.matches(SYMBOL) && !results.containsKey(left));
  }

  static List<String> formulas(String step) {
    return FORMULA.matcher(step).results().map(formula -> formula.group(1)).toList();
  }

  /** The values that a step states, by their symbols. */
  static Map<String, Double> results(String step) {
    Map<String, Double> results = new HashMap<>();
    RESULT
        .matcher(step)
        .results()
        .forEach(one -> results.put(one.group(1), Double.valueOf(one.group(2))));
    return results;
  }

  private static double[] terms(String sum, Map<String, Double> results) {
    String flat =
        Pattern.compile("\\(x - ([\\d.]+)\\)")
            .matcher(sum)
            .replaceAll(
                run -> Double.toString(results.get("x") - Double.parseDouble(run.group(1))));
    flat =
        Pattern.compile("\\[(.*)]")
            .matcher(flat.replaceAll("(\\d) ([A-Z]_)", "$1 \\\\times $2"))
            .replaceAll(
                inner -> Double.toString(Arrays.stream(terms(inner.group(1), results)).sum()));
    return Arrays.stream(flat.replace(" - ", " + -").split(" \\+ ", -1))
        .mapToDouble(
            term ->
                Arrays.stream(term.split(" \\\\times ", -1))
                    .mapToDouble(factor -> factor(factor, results))
                    .reduce(1, (a, b) -> a * b))
        .toArray();
  }

  private static double factor(String tex, Map<String, Double> results) {
    Matcher fraction = Pattern.compile("\\\\frac\\{([^}]*)}\\{(.*)}").matcher(tex);
    Matcher root = Pattern.compile("\\\\sqrt\\{(.*)}").matcher(tex);
    Matcher angle = Pattern.compile("\\\\(sin|cos) (\\d+)\\^\\\\circ").matcher(tex);
    Matcher power = Pattern.compile("(.*)\\^\\{(\\d)}").matcher(tex);
    if (tex.startsWith("-")) {
      return -factor(tex.substring(1), results);
    } else if (tex.contains(" / ")) {
      String[] both = tex.split(" / ", 2);
      return factor(both[0], results) / factor(both[1], results);
    } else if (tex.matches("\\(-[\\d.]+\\)")) {
      return factor(tex.substring(1, tex.length() - 1), results);
    } else if (fraction.matches()) {
      return factor(fraction.group(1), results) / factor(fraction.group(2), results);
    } else if (root.matches()) {
      return Math.sqrt(factor(root.group(1), results));
    } else if (angle.matches()) {
      double radians = Math.toRadians(Double.parseDouble(angle.group(2)));
      return angle.group(1).equals("sin") ? Math.sin(radians) : Math.cos(radians);
    } else if (power.matches()) {
      return Math.pow(factor(power.group(1), results), Integer.parseInt(power.group(2)));
    }
    return results.containsKey(tex) ? results.get(tex) : Double.parseDouble(tex);
  }
}
