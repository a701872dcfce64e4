package io.kingpost.game;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a session stands. */
public enum Phase {
  LOBBY,
  OPEN,
  CLOSED,
  REVEALED,
  /** All of a review, until it ends. */
  REVIEWING,
  ENDED;

  @JsonValue
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
