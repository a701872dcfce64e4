package io.kingpost.game;

import java.util.Optional;

/** The rules for moving a seat to another device, and the refusals for those who have none. */
final class SeatRules {
  static final long MOVE_OFFER_MILLIS = 10 * 60_000;

  private SeatRules() {}

  static Decision offer(Game game, Command.OfferMove offer, long now) {
    return game.roster()
        .withPlayer(offer.player())
        .filter(Seat::isSeated)
        .map(
            seat ->
                Decision.accept(
                    new Event.MoveOffered(
                        seat.number(), offer.codeHash(), now + MOVE_OFFER_MILLIS)))
        .orElseGet(SeatRules::noSuchSeat);
  }

  static Decision take(Game game, Command.TakeSeat take, long now) {
    Optional<Seat> held = game.roster().heldBy(take.secretHash());
    Optional<Event.MoveOffered> offer =
        game.roster().offer(take.codeHash()).filter(found -> now <= found.expiresAt());
    if (held.isPresent() && !held.get().isSeated()) {
      return turnedOut(held.get());
    } else if (held.isPresent()) {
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

  /** Why a secret that once had a seat in the room has none now. */
  static Decision seatless(Game game, String secretHash) {
    return game.roster()
        .heldBy(secretHash)
        .map(SeatRules::turnedOut)
        .orElseGet(SeatRules::seatMoved);
  }

  static Decision turnedOut(Seat seat) {
    return seat.status() == Seat.Status.BANNED
        ? Decision.refuse(
                Refusal.Code.FORBIDDEN,
                "The instructor has banned you from this session.",
                "老师已禁止你参加本场测验。")
            .because("banned")
        : Decision.refuse(
                Refusal.Code.FORBIDDEN,
                "The instructor removed you from this session. You may join again.",
                "老师已将你移出本场测验，你可以重新加入。")
            .because("removed");
  }

  static Decision noSuchSeat() {
    return Decision.refuse(
        Refusal.Code.BAD_MESSAGE, "player: no seat has that id.", "player：没有这个座位。");
  }

  static Decision seatMoved() {
    return Decision.refuse(
        Refusal.Code.FORBIDDEN, "This seat has moved to another device.", "该座位已转移到另一台设备。");
  }
}
