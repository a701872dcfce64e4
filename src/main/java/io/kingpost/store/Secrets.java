package io.kingpost.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Makes unguessable strings, and the hashes under which they are stored. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();

  /** No 0, 1, I, L or O, which people mistake for one another. */
  private static final String PLAIN = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";

  private Secrets() {}

  /** A secret for a link or a cookie, of over 150 bits. */
  public static String token() {
    return code(32);
  }

  /** A code that can be read aloud. */
  public static String code(int length) {
    return draw(PLAIN, length);
  }

  /** Digits, of which the first is not 0. */
  static String digits(int length) {
    return draw("123456789", 1) + draw("0123456789", length - 1);
  }

  public static long seed() {
    return RANDOM.nextLong();
  }

  /**
   * The first 128 bits of a secret's SHA-256, in hex. Only for secrets too random to search for.
   */
  public static String hash(String secret) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8)), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Compares in a time that does not tell how much of a guess was right. */
  public static boolean matches(String given, String secret) {
    return MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
  }

  private static String draw(String alphabet, int length) {
    StringBuilder drawn = new StringBuilder();
    RANDOM.ints(length, 0, alphabet.length()).forEach(i -> drawn.append(alphabet.charAt(i)));
    return drawn.toString();
  }
}
