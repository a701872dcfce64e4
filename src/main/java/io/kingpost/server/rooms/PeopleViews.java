package io.kingpost.server.rooms;

import io.kingpost.game.AutoRun;
import io.kingpost.game.Game;
import io.kingpost.game.Interval;
import io.kingpost.game.Mode;
import io.kingpost.game.Phase;
import io.kingpost.game.Roster;
import io.kingpost.game.Seat;
import io.kingpost.game.Setting;
import io.kingpost.game.TeamLeader;
import io.kingpost.server.protocol.Frame;
import io.kingpost.server.protocol.Message;
import io.kingpost.server.protocol.People;
import io.kingpost.text.Lang;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each kind of client is shown of the teams, the streaks and auto-run. */
final class PeopleViews {
  private static final int TEAMS_OFFERED = 40;
  private static final int TEAMS_SHOWN = 10;
  private static final int MEMBERS_SHOWN = 8;

  private PeopleViews() {}

  static Message door(Game game, Lang lang) {
    List<People.Lineup> choices =
        game.roster().teams().oldest(TEAMS_OFFERED, 0).stream()
            .map(team -> new People.Lineup(team.name(), team.size(), null))
            .toList();
    return new People.Door(
        game.pin(),
        game.plan().title().in(lang),
        game.plan().mode(),
        game.settings(),
        hasTeams(game) && game.plan().teams() == 0 ? choices : null);
  }

  static Message cue(Game game, int seat) {
    Interval interval = game.interval();
    return new People.Cue(
        AutoRun.isOn(game), interval.round(), interval.endsAt(), interval.isReady(seat));
  }

  /** A seat's streak, movement and team. */
  static Frame progress(Game game, int seat) {
    boolean ranks = showsRanks(game, false);
    String team = ranks ? game.roster().seats().get(seat).team() : null;
    return Frame.of(
        new People.Progress(
            game.standings().streakOf(seat),
            ranks && !game.isReview() && game.revealed() > 1
                ? game.previousStandings().rankOf(seat)
                : null,
            team == null ? null : game.teamLeaders().get(team),
            team == null ? null : game.teamLeaders().size()));
  }

  /** A message with the teams' leaderboard, if there is one that its reader may see. */
  static Frame withTeams(Message message, Game game, boolean host) {
    List<TeamLeader> teams = teams(game, host);
    return teams == null
        ? message.frame()
        : message.frame().with(Frame.of(new People.TeamTop(teams)));
  }

  static Frame company(Game game, boolean host) {
    boolean teams = hasTeams(game);
    boolean auto = AutoRun.isOn(game);
    return Frame.of(
        new People.Company(
            game.roster().changes(),
            teams && game.phase() == Phase.LOBBY ? lineups(game.roster()) : null,
            teams(game, host),
            teams ? game.roster().teams().size() : null,
            auto ? game.interval().ready(game.roster()) : null,
            auto ? game.interval().endsAt() : null));
  }

  private static List<People.Lineup> lineups(Roster roster) {
    return roster.teams().oldest(TEAMS_SHOWN, MEMBERS_SHOWN).stream()
        .map(
            team ->
                new People.Lineup(
                    team.name(),
                    team.size(),
                    team.first().stream().map(roster.seats()::get).map(Seat::name).toList()))
        .toList();
  }

  /** The best teams, if there are teams and this reader may see their ranks. */
  static @Nullable List<TeamLeader> teams(Game game, boolean host) {
    return hasTeams(game) && showsRanks(game, host)
        ? game.teamLeaders().values().stream().limit(TEAMS_SHOWN).toList()
        : null;
  }

  private static boolean hasTeams(Game game) {
    return game.plan().mode() == Mode.TEAMS;
  }

  private static boolean showsRanks(Game game, boolean host) {
    return host || !game.has(Setting.HIDE_LEADERBOARD);
  }
}
