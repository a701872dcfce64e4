package io.kingpost.server.protocol;

import com.fasterxml.jackson.annotation.JsonTypeName;
import io.kingpost.game.Mode;
import io.kingpost.game.Setting;
import io.kingpost.game.TeamLeader;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The messages about seats, teams and auto-run, and the fields that they add to others. */
public sealed interface People extends Message {
  /** What a join form must ask. It has {@code teams} only if players choose theirs. */
  @JsonTypeName("door")
  record Door(
      String pin, String title, Mode mode, Set<Setting> settings, @Nullable List<Lineup> teams)
      implements People {}

  @JsonTypeName("seat")
  record Changed(String name, @Nullable String team) implements People {}

  @JsonTypeName("removed")
  record Removed(boolean banned) implements People {}

  @JsonTypeName("auto-run")
  record Cue(boolean on, int round, @Nullable Long at, boolean ready) implements People {}

  /** A team and, for a host or a stage, some of its members. */
  record Lineup(String name, int members, @Nullable List<String> names) {}

  /** Follows a player's {@code result} and {@code ended}. */
  record Progress(
      int streak,
      @Nullable Integer previousRank,
      @Nullable TeamLeader team,
      @Nullable Integer teamCount) {}

  /** Follows {@code leaderboard} and {@code ended} in a competition. */
  record TeamTop(List<TeamLeader> teams) {}

  /** Follows {@code room}. */
  record Company(
      int changes,
      @Nullable List<Lineup> lineups,
      @Nullable List<TeamLeader> teams,
      @Nullable Integer teamCount,
      @Nullable Integer ready,
      @Nullable Long nextAt) {}
}
