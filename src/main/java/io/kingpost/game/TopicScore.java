package io.kingpost.game;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * How a student did in one topic.
 *
 * @param credit the mean credit of the first attempts
 * @param practise the round to practise next: one not yet got right, if there is any, and of those
 *     the least tried
 */
public record TopicScore(String id, double credit, boolean weak, int practise) {
  private static final double WEAK_BELOW = 0.8;

  /**
   * How a student did in one round.
   *
   * @param credit that of the first attempt
   * @param best the most credit of any attempt
   */
  public record Outcome(int round, String topic, double credit, int attempts, double best) {}

  /** The topics of these rounds, weakest first. */
  public static List<TopicScore> of(List<Outcome> outcomes) {
    return outcomes.stream()
        .collect(groupingBy(Outcome::topic, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(TopicScore::ofOneTopic)
        .sorted(Comparator.comparingDouble(TopicScore::credit))
        .toList();
  }

  private static TopicScore ofOneTopic(List<Outcome> outcomes) {
    double credit = outcomes.stream().mapToDouble(Outcome::credit).average().orElseThrow();
    Outcome neediest =
        outcomes.stream()
            .min(
                Comparator.<Outcome, Boolean>comparing(it -> it.best() >= 1)
                    .thenComparingInt(Outcome::attempts)
                    .thenComparingDouble(Outcome::credit))
            .orElseThrow();
    return new TopicScore(neediest.topic(), credit, credit < WEAK_BELOW, neediest.round());
  }
}
