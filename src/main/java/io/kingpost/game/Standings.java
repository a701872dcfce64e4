package io.kingpost.game;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Totals and ranks over some rounds. Equal totals share a rank: 1, 2, 2, 4. Removed seats take no
 * rank.
 */
public final class Standings {
  private final int[] totals;
  private final int[] streaks;

  /** Each seat as one number that sorts best first, and then by order of joining. */
  private final long[] order;

  Standings(List<Seat> seats, List<Round> rounds) {
    totals = new int[seats.size()];
    streaks = new int[seats.size()];
    for (Round round : rounds.stream().filter(it -> !it.voided()).toList()) {
      for (int seat = 0; seat < totals.length; seat++) {
        Event.Answered answer = round.answerOf(seat);
        totals[seat] += round.pointsOf(seat);
        streaks[seat] = answer != null && answer.credit() == 1 ? streaks[seat] + 1 : 0;
      }
    }
    order =
        seats.stream()
            .filter(Seat::isSeated)
            .mapToLong(seat -> sortKey(totals[seat.number()], seat.number()))
            .sorted()
            .toArray();
  }

  /** A seat's total. One that was taken since these standings were made has none. */
  public int totalOf(int seat) {
    return seat < totals.length ? totals[seat] : 0;
  }

  /**
   * How many of the latest rounds in a row a seat has had fully right. A voided one is passed over.
   */
  public int streakOf(int seat) {
    return seat < streaks.length ? streaks[seat] : 0;
  }

  public int rankOf(int seat) {
    int found = Arrays.binarySearch(order, sortKey(totalOf(seat), 0));
    int better = found >= 0 ? found : -found - 1;
    return better + 1;
  }

  /** The numbers of the seats in the room, best first. */
  public IntStream bestFirst() {
    return Arrays.stream(order).mapToInt(key -> (int) key);
  }

  private static long sortKey(int total, int seat) {
    return ((long) -total << 32) + seat;
  }
}
