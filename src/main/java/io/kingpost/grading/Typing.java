package io.kingpost.grading;

import io.kingpost.input.Characters;
import java.text.Normalizer;

/** Reduces the many ways to type a character to one, so that the readers know only that one. */
final class Typing {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String RAISED = "0123456789+-";
  private static final String VARIANTS = "。｡٫×✕✖∗÷∕⁄⋅∙•・‧’‘º˚µ";
  private static final String STANDARD = "...****///·····''°°μ";

  private Typing() {}

  /**
   * The text in plain characters, trimmed, with single spaces. Superscripts become {@code ^(3)}:
   * Unicode's own normal forms would turn 10³ into 103.
   */
  static String plain(String typed) {
    var plain = new StringBuilder();
    boolean raised = false;
    for (char c : Characters.plain(typed).strip().toCharArray()) {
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
    return (raised ? plain.append(')') : plain).toString().replace("**", "^");
  }

  /** Whether one character stands for a whole unit, as ℃, ㎜ and ㎫ do. */
  private static boolean isUnitSign(char c) {
    return c == '℃' || (c >= '㎀' && c <= '㏟');
  }
}
