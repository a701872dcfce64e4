package io.kingpost.game;

import com.fasterxml.jackson.annotation.JsonTypeName;

/** What auto-run has to remember. The round after the last stands for the end of the session. */
public sealed interface AutoRunEvent extends Event {
  /** The round that is to come. */
  int round();

  @JsonTypeName("readied")
  record Readied(int round, int seat) implements AutoRunEvent {}

  /** The round will open at this time, unless a later cue moves it. */
  @JsonTypeName("cued")
  record Cued(int round, long at) implements AutoRunEvent {}
}
