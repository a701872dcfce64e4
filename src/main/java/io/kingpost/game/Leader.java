package io.kingpost.game;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of the leaderboard.
 *
 * @param gained the points of the last revealed round
 * @param previousRank the rank before that round
 * @param streak how many of the latest rounds in a row were fully right
 */
public record Leader(
    String player,
    String name,
    int total,
    int rank,
    int gained,
    int previousRank,
    int streak,
    @Nullable String team) {
  private static final int SHOWN = 10;

  /** The best few by revealed points. */
  static List<Leader> top(Game game) {
    Standings now = game.standings();
    Standings before = game.previousStandings();
    return now.bestFirst()
        .limit(SHOWN)
        .mapToObj(
            number -> {
              Seat seat = game.roster().seats().get(number);
              int total = now.totalOf(number);
              return new Leader(
                  seat.player(),
                  seat.name(),
                  total,
                  now.rankOf(number),
                  total - before.totalOf(number),
                  before.rankOf(number),
                  now.streakOf(number),
                  seat.team());
            })
        .toList();
  }
}
