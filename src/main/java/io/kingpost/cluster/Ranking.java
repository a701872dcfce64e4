package io.kingpost.cluster;

import io.kingpost.game.Game;
import io.kingpost.game.Leader;
import java.util.List;

/**
 * A session's leaderboard.
 *
 * @param seq the last commit that changed it, or 0
 * @param round how many rounds have been revealed
 */
public record Ranking(long seq, int round, List<Leader> top) {
  static Ranking of(Game game, long seq) {
    return new Ranking(seq, game.revealed(), game.leaders());
  }
}
