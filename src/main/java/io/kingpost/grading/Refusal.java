package io.kingpost.grading;

import io.kingpost.text.Text;

/** Stops the reading of a typed number, with the reason to show the student. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String english;
  private final String chinese;

  Refusal(String english, String chinese) {
    super(english, null, false, false);
    this.english = english;
    this.chinese = chinese;
  }

  static Refusal notANumber() {
    return new Refusal(
        "Enter one number in digits, such as 12.5 or -25/2.", "请用阿拉伯数字输入一个数，例如 12.5 或 -25/2。");
  }

  static Refusal tooLarge() {
    return new Refusal("That number is too large.", "这个数太大了。");
  }

  static Refusal needsBrackets() {
    return new Refusal(
        "That can be read in two ways. Add brackets, or enter the result.",
        "这个算式有两种理解，请加上括号，或直接输入结果。");
  }

  Text reason() {
    return new Text(english, chinese);
  }
}
