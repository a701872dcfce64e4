package io.kingpost.game;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Standings that take in one answer at a time. In a review every answer is followed by its rank,
 * and sorting the class again for each would cost the square of its size.
 */
public final class Ladder {
  private final Map<Integer, Integer> totals = new HashMap<>();
  private final NavigableSet<Integer> order =
      new TreeSet<>(Comparator.<Integer>comparingInt(seat -> -totalOf(seat)).thenComparing(s -> s));

  /** A sparse Fenwick tree, which counts the seats that have points by their totals. */
  private final Map<Long, Integer> counts = new HashMap<>();

  Ladder(Standings standings) {
    standings.bestFirst().forEach(seat -> add(seat, standings.totalOf(seat)));
  }

  public int totalOf(int seat) {
    return totals.getOrDefault(seat, 0);
  }

  public int rankOf(int seat) {
    int noBetter = 0;
    for (long node = totalOf(seat); node > 0; node -= Long.lowestOneBit(node)) {
      noBetter += counts.getOrDefault(node, 0);
    }
    return order.size() - noBetter + 1;
  }

  /** The best seats among those that have points. */
  public List<Integer> best(int count) {
    return order.stream().limit(count).toList();
  }

  void add(int seat, int points) {
    if (points > 0) {
      if (order.remove(seat)) {
        count(totalOf(seat), -1);
      }
      count(totals.merge(seat, points, Integer::sum), 1);
      order.add(seat);
    }
  }

  private void count(int total, int change) {
    for (long node = total; node <= Integer.MAX_VALUE; node += Long.lowestOneBit(node)) {
      counts.merge(node, change, Integer::sum);
    }
  }
}
