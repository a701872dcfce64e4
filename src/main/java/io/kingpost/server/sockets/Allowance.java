package io.kingpost.server.sockets;

/**
 * How many messages one socket may send. Nothing is counted by address, which a whole hall may
 * share.
 */
final class Allowance {
  static final int BURST = 200;
  static final int PER_SECOND = 50;

  /** What a wrong PIN, token or code costs, so that guessing is slow. */
  static final int WRONG_GUESS = 20;

  private double left = BURST;
  private long countedAt;

  /** Spends one message, if there is one left. */
  boolean take(long now) {
    left = Math.min(BURST, left + Math.max(0, now - countedAt) * PER_SECOND / 1000.0);
    countedAt = now;
    if (left < 1) {
      return false;
    }
    left--;
    return true;
  }

  void guessedWrong() {
    left -= WRONG_GUESS;
  }

  boolean overdrawn() {
    return left < 0;
  }
}
