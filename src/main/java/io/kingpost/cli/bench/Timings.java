package io.kingpost.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * For each time that a phase was played, how long each student waited. Results are in milliseconds.
 */
final class Timings {
  private final List<long[]> rounds = new ArrayList<>();

  void add(long[] nanos) {
    rounds.add(LongStream.of(nanos).sorted().toArray());
  }

  boolean isEmpty() {
    return rounds.isEmpty();
  }

  /** The median over the rounds of the time by which this share of the students had been served. */
  double percentile(double share) {
    double[] each =
        rounds.stream().mapToDouble(round -> percentile(round, share)).sorted().toArray();
    return (each[(each.length - 1) / 2] + each[each.length / 2]) / 2;
  }

  /** The time until the last student, in the slowest round. */
  double worst() {
    return rounds.stream().mapToDouble(round -> percentile(round, 1)).max().orElseThrow();
  }

  private static double percentile(long[] sorted, double share) {
    return sorted[Math.max(0, (int) Math.ceil(share * sorted.length) - 1)] / 1e6;
  }
}
