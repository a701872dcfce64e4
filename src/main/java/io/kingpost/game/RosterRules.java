package io.kingpost.game;

/** The rules for what a host does to a seat. They hold after the end too, to mend a gradebook. */
final class RosterRules {
  private RosterRules() {}

  static Decision decide(Game game, RosterCommand command) {
    return game.roster()
        .withPlayer(command.player())
        .map(seat -> decide(game, command, seat))
        .orElseGet(SeatRules::noSuchSeat);
  }

  private static Decision decide(Game game, RosterCommand command, Seat seat) {
    boolean banned = seat.status() == Seat.Status.BANNED;
    if (command instanceof RosterCommand.Rename rename) {
      return rename(game.roster(), seat, Names.trim(rename.name()));
    } else if (command instanceof RosterCommand.Assign assign) {
      return assign(game, seat, Names.trim(assign.team()));
    } else if (command instanceof RosterCommand.Remove remove) {
      boolean meant = remove.visit() == null || remove.visit() == seat.visit();
      return seat.isSeated() && meant ? turnOut(game, seat, false) : Decision.accept();
    } else if (command instanceof RosterCommand.Ban) {
      return banned ? Decision.accept() : turnOut(game, seat, true);
    }
    return banned ? turnOut(game, seat, false) : Decision.accept();
  }

  private static Decision rename(Roster roster, Seat seat, String name) {
    if (name.equals(seat.name())) {
      return Decision.accept();
    }
    Decision renamed = Decision.accept(new RosterEvent.Renamed(seat.number(), name));
    boolean ownRespelt =
        Names.isAllowed(name) && roster.withName(name).filter(seat::equals).isPresent();
    return ownRespelt ? renamed : JoinRules.faultOfName(roster, name).orElse(renamed);
  }

  private static Decision assign(Game game, Seat seat, String typed) {
    if (game.plan().mode() != Mode.TEAMS) {
      return Decision.refuse(
          Refusal.Code.BAD_MESSAGE, "team: this session has no teams.", "team：本场不分队。");
    }
    String team = game.roster().teams().spelling(typed);
    return team.equals(seat.team())
        ? Decision.accept()
        : JoinRules.faultOfTeam(typed)
            .orElseGet(() -> Decision.accept(new RosterEvent.Assigned(seat.number(), team)));
  }

  /** A round that was waiting for this seat alone closes. */
  private static Decision turnOut(Game game, Seat seat, boolean banned) {
    Event removed = new RosterEvent.Removed(seat.number(), banned);
    if (game.phase() == Phase.OPEN && seat.isSeated() && !game.has(Setting.CHANGE_ANSWERS)) {
      Round round = game.round(game.opened());
      int answered = game.roster().answered(round);
      if (!round.hasVoted(seat.number()) && answered > 0 && answered + 1 == game.roster().size()) {
        return Decision.accept(removed, new Event.Closed(round.number()));
      }
    }
    return Decision.accept(removed);
  }
}
