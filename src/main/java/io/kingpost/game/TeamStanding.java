package io.kingpost.game;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;

/**
 * A team's place. Equal totals share a rank.
 *
 * @param total the mean of its members' totals, not rounded
 */
public record TeamStanding(String name, double total, int rank, int members) {

  /** Every team of these standings, best first. */
  public static List<TeamStanding> of(Roster roster, Standings standings) {
    Map<String, IntSummaryStatistics> totals = new HashMap<>();
    standings
        .bestFirst()
        .forEach(
            seat -> {
              String team = roster.seats().get(seat).team();
              if (team != null) {
                totals
                    .computeIfAbsent(team, unused -> new IntSummaryStatistics())
                    .accept(standings.totalOf(seat));
              }
            });
    List<TeamStanding> unranked = new ArrayList<>();
    totals.forEach(
        (team, sum) ->
            unranked.add(new TeamStanding(team, sum.getAverage(), 0, (int) sum.getCount())));
    unranked.sort(
        Comparator.comparingDouble(TeamStanding::total)
            .reversed()
            .thenComparing(TeamStanding::name));
    List<TeamStanding> ranked = new ArrayList<>();
    int rank = 0;
    for (TeamStanding team : unranked) {
      boolean tied = rank > 0 && ranked.get(rank - 1).total == team.total;
      rank = tied ? rank : ranked.size() + 1;
      ranked.add(new TeamStanding(team.name, team.total, rank, team.members));
    }
    return ranked;
  }
}
