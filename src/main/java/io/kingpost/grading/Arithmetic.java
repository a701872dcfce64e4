package io.kingpost.grading;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Evaluates the arithmetic at the start of a typed answer, and leaves the rest, which should be a
 * unit. It refuses whatever two careful readers could take differently.
 */
final class Arithmetic {
  private static final int MAX_DEPTH = 12;
  private static final String FRACTIONS = "¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
  private static final String SYMBOL = "(?:[√∛π]|根号|(?i:sqrt|cbrt|pi(?![a-z])))";
  private static final String OPERAND =
      "(?=[-+ (]*+(?:[.,]?\\d|[" + FRACTIONS + "]|" + SYMBOL + "))";

  private static final Pattern PLUS = token("[-+]" + OPERAND);
  private static final Pattern SIGN = token("[-+负]");
  private static final Pattern TIMES = token("[*xX·/]" + OPERAND);
  private static final Pattern IMPLIED = token("(?=" + SYMBOL + "|\\(" + OPERAND + "(?!1/\\p{L}))");
  private static final Pattern POWER = token("\\^");
  private static final Pattern OPEN = token("\\(");
  private static final Pattern CLOSE = token("\\)");
  private static final Pattern ROOT = token("[√∛]|根号|(?i:sqrt|cbrt)");
  private static final Pattern PI = token("π|(?i:pi(?![a-z]))");
  private static final Pattern DIGITS = token(Numeral.RUN.pattern());
  private static final Pattern EXPONENT = token("[eE][-+]?\\d++");
  private static final Pattern FRACTION = token("[" + FRACTIONS + "]");
  private static final Pattern MIXED =
      Pattern.compile("(-?) ?([1-9]\\d*+) ([1-9]\\d?)/([1-9]\\d?)(?= ?(?:$|[\\p{L}°%&&[^eExXπ]]))");

  /** 1.2×10³ and 1.2×10⁻³ as they look once a paste has flattened the superscript. */
  private static final Pattern FLATTENED =
      Pattern.compile("[*xX·] ?10(?:[1-9](?![\\d.,])|[-+]\\d)");

  /** A raised decimal point, hexadecimal, plus-or-minus, and the uncertainty in 12.5(3). */
  private static final Pattern OTHER_NOTATION =
      Pattern.compile("\\d·(?!10\\^)\\d|^-?0[xX]|\\+ ?/?-|\\d ?\\([\\d.,]++\\)");

  private final String text;
  private int at;
  private int depth;
  private String taken = "";

  /**
   * Whether the last factor ended in a root or a power with no brackets to show how far it goes.
   */
  private boolean openEnded;

  record Result(double value, String rest) {}

  private Arithmetic(String text) {
    this.text = text;
  }

  static Result evaluate(String text) {
    if (FLATTENED.matcher(text).find()) {
      throw new Refusal(
          "Write a power of ten as 1.2e-3 or 1.2×10^-3.", "10 的幂请写成 1.2e-3 或 1.2×10^-3。");
    }
    if (OTHER_NOTATION.matcher(text).find()) {
      throw Refusal.notANumber();
    }
    Matcher mixed = MIXED.matcher(text);
    if (mixed.lookingAt()) {
      double part = Double.parseDouble(mixed.group(3)) / Double.parseDouble(mixed.group(4));
      if (part < 1) {
        double size = Double.parseDouble(mixed.group(2)) + part;
        return new Result(
            mixed.group(1).isEmpty() ? size : -size, text.substring(mixed.end()).strip());
      }
    }
    var arithmetic = new Arithmetic(text);
    return new Result(arithmetic.sum(), text.substring(arithmetic.at).strip());
  }

  private double sum() {
    double sum = product();
    while (take(PLUS)) {
      double sign = taken.equals("-") ? -1 : 1;
      sum = finite(sum + sign * product());
    }
    return sum;
  }

  private double product() {
    double product = signed();
    boolean dividing = false;
    while (true) {
      if (take(TIMES)) {
        dividing = taken.equals("/");
        double factor = signed();
        if (dividing && factor == 0) {
          throw new Refusal("That divides by zero.", "除数不能为零。");
        }
        product = finite(dividing ? product / factor : product * factor);
      } else if (take(IMPLIED)) {
        if (dividing || openEnded) {
          throw Refusal.needsBrackets();
        }
        product = finite(product * power());
      } else {
        return product;
      }
    }
  }

  private double signed() {
    return sign() * power();
  }

  private double sign() {
    return take(SIGN) && !taken.equals("+") ? -1 : 1;
  }

  private double power() {
    double base = atom();
    if (!take(POWER)) {
      return base;
    }
    double exponent = sign() * atom();
    openEnded = text.charAt(at - 1) != ')';
    if (take(POWER)) {
      throw Refusal.needsBrackets();
    }
    return finite(Math.pow(base, exponent));
  }

  private double atom() {
    if (++depth > MAX_DEPTH) {
      throw new Refusal("That has too many brackets or roots.", "括号或根号的层数太多。");
    }
    double value;
    if (take(ROOT)) {
      boolean cube = taken.equals("∛") || taken.equalsIgnoreCase("cbrt");
      double under = atom();
      value = cube ? Math.cbrt(under) : Math.sqrt(under);
      openEnded = text.charAt(at - 1) != ')';
    } else {
      value = take(OPEN) ? bracketed() : take(PI) ? Math.PI : number();
      openEnded = false;
    }
    depth--;
    return finite(value);
  }

  private double bracketed() {
    double value = sum();
    if (!take(CLOSE)) {
      throw new Refusal("Check the brackets.", "请检查括号。");
    }
    return value;
  }

  private double number() {
    if (take(FRACTION)) {
      return fraction();
    }
    if (!take(DIGITS)) {
      throw Refusal.notANumber();
    }
    String digits = Numeral.standard(taken);
    if (take(EXPONENT)) {
      return Double.parseDouble(digits + taken);
    }
    return Double.parseDouble(digits) + (!digits.contains(".") && take(FRACTION) ? fraction() : 0);
  }

  /** The value of a sign such as ¾, whose normal form is a digit, a slash and a digit. */
  private double fraction() {
    String spelled = Normalizer.normalize(taken, Normalizer.Form.NFKC);
    return (double) (spelled.charAt(0) - '0') / (spelled.charAt(2) - '0');
  }

  private static double finite(double value) {
    if (Double.isNaN(value)) {
      throw new Refusal("That has no real value.", "这个算式没有实数值。");
    }
    if (Double.isInfinite(value)) {
      throw Refusal.tooLarge();
    }
    return value;
  }

  private boolean take(Pattern token) {
    Matcher matcher = token.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return false;
    }
    taken = matcher.group(1);
    at = matcher.end();
    return true;
  }

  private static Pattern token(String regex) {
    return Pattern.compile(" ?+(" + regex + ")");
  }
}
