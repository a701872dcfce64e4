package io.kingpost.game;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Totals and ranks over some rounds. Equal totals share a rank: 1, 2, 2, 4. */
public final class Standings {
  private final int[] totals;

  /** Each seat as one number that sorts best first, and then by order of joining. */
  private final long[] order;

  Standings(int seats, List<Round> rounds) {
    totals = new int[seats];
    rounds.forEach(
        round -> round.answers().forEach(answer -> totals[answer.seat()] += answer.points()));
    order = new long[seats];
    Arrays.setAll(order, seat -> sortKey(totals[seat], seat));
    Arrays.sort(order);
  }

  /** A seat's total. One that was taken since these standings were made has none. */
  public int totalOf(int seat) {
    return seat < totals.length ? totals[seat] : 0;
  }

  public int rankOf(int seat) {
    int found = Arrays.binarySearch(order, sortKey(totalOf(seat), 0));
    int better = found >= 0 ? found : -found - 1;
    return better + 1;
  }

  /** The seats' numbers, best first. */
  public IntStream bestFirst() {
    return Arrays.stream(order).mapToInt(key -> (int) key);
  }

  private static long sortKey(int total, int seat) {
    return ((long) -total << 32) + seat;
  }
}
