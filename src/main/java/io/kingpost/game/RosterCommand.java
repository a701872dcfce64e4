package io.kingpost.game;

import org.jspecify.annotations.Nullable;

/** What a host may do to a seat. */
public sealed interface RosterCommand extends Command {
  String player();

  record Rename(String player, String name) implements RosterCommand {}

  record Assign(String player, String team) implements RosterCommand {}

  /** With a {@link Seat#visit}, one that comes late leaves alone a player who has returned. */
  record Remove(String player, @Nullable Integer visit) implements RosterCommand {}

  record Ban(String player) implements RosterCommand {}

  /** Leaves a banned player removed, and so free to come back. */
  record Unban(String player) implements RosterCommand {}
}
