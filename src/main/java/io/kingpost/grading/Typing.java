package io.kingpost.grading;

import io.kingpost.input.Characters;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Reduces the many ways to type a character to one, so that the readers know only that one. */
final class Typing {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String RAISED = "0123456789+-";
  private static final String VARIANTS = "。｡٫×✕✖∗÷∕⁄⋅∙•・‧’‘º˚µーｰ─━➕\t〜";
  private static final String STANDARD = "...****///·····''°°μ----+ ~";

  private static final Pattern STYLED = Pattern.compile("[\\x{1D400}-\\x{1D7FF}]");
  private static final Pattern TEX_POWER = Pattern.compile("\\^\\{([^{}]*+)}");

  private Typing() {}

  /**
   * The text in plain characters, trimmed, with single spaces. Superscripts become {@code ^(3)}:
   * Unicode's own normal forms would turn 10³ into 103.
   */
  static String plain(String typed) {
    var plain = new StringBuilder();
    boolean raised = false;
    String text = Characters.plain(upright(typed)).strip();
    // With nothing before it to raise, a superscript minus can only be a sign.
    for (char c : (text.startsWith("⁻") ? "-" + text.substring(1) : text).toCharArray()) {
      int superscript = SUPERSCRIPTS.indexOf(c);
      if (raised != (superscript >= 0)) {
        raised = !raised;
        plain.append(raised ? "^(" : ")");
      }
      int variant = VARIANTS.indexOf(c);
      if (raised) {
        plain.append(RAISED.charAt(superscript));
      } else if (variant >= 0) {
        plain.append(STANDARD.charAt(variant));
      } else if (isUnitSign(c)) {
        plain.append(
            Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC).replace('∕', '/'));
      } else if (c != ' ' || plain.charAt(plain.length() - 1) != ' ') {
        plain.append(c);
      }
    }
    String powers = (raised ? plain.append(')') : plain).toString().replace("**", "^");
    return TEX_POWER.matcher(powers).replaceAll("^($1)");
  }

  /**
   * Equation editors paste bold and italic letters and digits, which are characters of their own.
   */
  private static String upright(String typed) {
    return STYLED
        .matcher(typed)
        .replaceAll(one -> Normalizer.normalize(one.group(), Normalizer.Form.NFKC));
  }

  /** Whether one character stands for a whole unit, as ℃, ㎜ and ㎫ do. */
  private static boolean isUnitSign(char c) {
    return c == '℃' || (c >= '㎀' && c <= '㏟');
  }
}
