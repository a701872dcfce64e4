package io.kingpost.game;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How a session is played. */
public enum Mode {
  @JsonProperty("lecture")
  LECTURE,
  @JsonProperty("teams")
  TEAMS,
  @JsonProperty("review")
  REVIEW
}
