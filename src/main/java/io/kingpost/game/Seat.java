package io.kingpost.game;

import org.jspecify.annotations.Nullable;

/**
 * A player's place in a session, as it is now. Only its number and id never change.
 *
 * @param number the order of joining, from 0
 * @param player the id by which clients and routes name the seat
 * @param visit 1, and one more each time that the player has come back after being removed
 */
public record Seat(
    int number,
    String player,
    String name,
    @Nullable String team,
    @Nullable String studentNumber,
    Status status,
    int visit) {

  /** Whether the player is in the room, and if not, whether they may come back. */
  public enum Status {
    SEATED,
    REMOVED,
    BANNED
  }

  public boolean isSeated() {
    return status == Status.SEATED;
  }

  Seat named(String newName) {
    return new Seat(number, player, newName, team, studentNumber, status, visit);
  }

  Seat in(String newTeam) {
    return new Seat(number, player, name, newTeam, studentNumber, status, visit);
  }

  Seat with(Status newStatus) {
    return new Seat(number, player, name, team, studentNumber, newStatus, visit);
  }
}
