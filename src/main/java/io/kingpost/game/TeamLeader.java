package io.kingpost.game;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A line of the teams' leaderboard.
 *
 * @param gained what the last revealed round added to the team's mean
 * @param previousRank the rank before that round
 */
public record TeamLeader(
    String name, double total, int rank, int members, double gained, int previousRank) {

  /** Every team by its name, best first by revealed points. */
  static Map<String, TeamLeader> all(Game game) {
    Map<String, TeamStanding> before = new HashMap<>();
    TeamStanding.of(game.roster(), game.previousStandings())
        .forEach(team -> before.put(team.name(), team));
    Map<String, TeamLeader> leaders = new LinkedHashMap<>();
    for (TeamStanding team : TeamStanding.of(game.roster(), game.standings())) {
      TeamStanding was = before.getOrDefault(team.name(), team);
      leaders.put(
          team.name(),
          new TeamLeader(
              team.name(),
              team.total(),
              team.rank(),
              team.members(),
              team.total() - was.total(),
              was.rank()));
    }
    return Collections.unmodifiableMap(leaders);
  }
}
