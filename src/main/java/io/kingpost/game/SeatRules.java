package io.kingpost.game;

import java.util.Optional;

/** The rules for taking, resuming and moving seats. */
final class SeatRules {
  static final int MAX_SEATS = 50_000;
  static final long MOVE_OFFER_MILLIS = 10 * 60_000;

  private static final int PLAYER_ID_LENGTH = 16;

  private SeatRules() {}

  static Decision join(Game game, Command.Join join) {
    Roster roster = game.roster();
    String name = Names.trim(join.name());
    if (roster.withSecret(join.secretHash()).isPresent()) {
      return Decision.accept();
    } else if (roster.isRetired(join.secretHash())) {
      return seatMoved();
    } else if (game.phase() == Phase.ENDED) {
      return Rules.sessionEnded();
    } else if (!Names.isAllowed(name)) {
      return Decision.refuse(
          Refusal.Code.BAD_MESSAGE,
          "A name has 1 to " + Names.MAX_LENGTH + " characters, on one line.",
          "名字须为 1 至 " + Names.MAX_LENGTH + " 个字符，且不能换行。");
    } else if (roster.hasName(name)) {
      return Decision.refuse(
          Refusal.Code.NAME_TAKEN, "Someone in this room has that name.", "这个名字已有人使用。");
    } else if (roster.size() >= MAX_SEATS) {
      return Decision.refuse(Refusal.Code.FORBIDDEN, "This room is full.", "本场人数已满。");
    }
    String player = join.secretHash().substring(0, PLAYER_ID_LENGTH);
    return Decision.accept(new Event.Joined(player, name, join.secretHash()));
  }

  static Decision offer(Game game, Command.OfferMove offer, long now) {
    return game.roster()
        .withPlayer(offer.player())
        .map(
            seat ->
                Decision.accept(
                    new Event.MoveOffered(
                        seat.number(), offer.codeHash(), now + MOVE_OFFER_MILLIS)))
        .orElseGet(
            () ->
                Decision.refuse(
                    Refusal.Code.BAD_MESSAGE, "player: no seat has that id.", "player：没有这个座位。"));
  }

  static Decision take(Game game, Command.TakeSeat take, long now) {
    Optional<Seat> held = game.roster().withSecret(take.secretHash());
    Optional<Event.MoveOffered> offer =
        game.roster().offer(take.codeHash()).filter(found -> now <= found.expiresAt());
    if (held.isPresent()) {
      boolean another = offer.isPresent() && offer.get().seat() != held.get().number();
      return another
          ? Decision.refuse(
              Refusal.Code.FORBIDDEN, "This device already has another seat.", "本设备已有另一个座位。")
          : Decision.accept();
    }
    return offer
        .map(found -> Decision.accept(new Event.Moved(found.seat(), take.secretHash())))
        .orElseGet(
            () ->
                Decision.refuse(
                    Refusal.Code.FORBIDDEN,
                    "That code is wrong, used or too old. Ask the instructor for a new one.",
                    "转移码有误、已使用或已过期，请向老师重新索取。"));
  }

  static Decision seatMoved() {
    return Decision.refuse(
        Refusal.Code.FORBIDDEN, "This seat has moved to another device.", "该座位已转移到另一台设备。");
  }
}
