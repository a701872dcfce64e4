package io.kingpost.game;

import java.util.List;

/**
 * A line of the leaderboard.
 *
 * @param gained the points of the last revealed round
 * @param previousRank the rank before that round
 */
public record Leader(
    String player, String name, int total, int rank, int gained, int previousRank) {
  private static final int SHOWN = 10;

  /** The best few by revealed points. */
  static List<Leader> top(Game game) {
    int round = game.revealed();
    Standings now = game.standings();
    Standings before = game.standingsAfter(Math.max(0, round - 1));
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
                  before.rankOf(number));
            })
        .toList();
  }
}
