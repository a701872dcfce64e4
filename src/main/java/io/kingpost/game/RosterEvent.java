package io.kingpost.game;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;

/** A change to a seat that was already taken. Each may change the leaderboards. */
public sealed interface RosterEvent extends Event {
  int seat();

  @JsonTypeName("renamed")
  record Renamed(int seat, String name) implements RosterEvent {}

  @JsonTypeName("assigned")
  record Assigned(int seat, String team) implements RosterEvent {}

  /** The seat is out of the room. Its answers are kept, and count again if the player returns. */
  @JsonTypeName("removed")
  record Removed(int seat, boolean banned) implements RosterEvent {}

  @JsonTypeName("returned")
  record Returned(int seat, String name, @Nullable String team, @Nullable String studentNumber)
      implements RosterEvent {}
}
