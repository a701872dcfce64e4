package io.kingpost.server.access;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** A username and a password, as someone gives them. */
public final class Login {
  private static final Pattern USERNAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._@+-]{0,63}");
  private static final int SHORTEST_PASSWORD = 10;
  private static final int LONGEST_PASSWORD = 200;
  private static final int FEWEST_DIFFERENT_CHARACTERS = 5;

  private final String username;
  private final String password;

  public Login(String username, String password) {
    this.username = fold(username);
    this.password = password;
  }

  /** A username as it is stored: letter case and width make no difference. */
  public static String fold(String username) {
    return Normalizer.normalize(username, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }

  String username() {
    return username;
  }

  String password() {
    return password;
  }

  boolean hasPossibleUsername() {
    return USERNAME.matcher(username).matches();
  }

  /** Throws {@link Denied} unless an account may be given this username and password. */
  void check() {
    if (!hasPossibleUsername()) {
      throw new Denied(
          400,
          "A username has 1 to 64 letters and digits, and no spaces. After the first it may have . _ @ + -",
          "用户名为 1 至 64 个字母、汉字或数字，不含空格；首字符之后可用 . _ @ + -");
    }
    int length = password.codePointCount(0, password.length());
    if (length < SHORTEST_PASSWORD || length > LONGEST_PASSWORD) {
      throw new Denied(400, "A password has 10 to 200 characters.", "密码须为 10 至 200 个字符。");
    }
    if (fold(password).equals(username)
        || password.codePoints().distinct().count() < FEWEST_DIFFERENT_CHARACTERS
        || password.codePoints().allMatch(Character::isDigit)) {
      throw new Denied(
          400,
          "That password is easy to guess: it is the username, digits alone, or a few characters repeated.",
          "该密码太容易猜到：不能与用户名相同、全为数字或只是几个字符的重复。");
    }
  }
}
