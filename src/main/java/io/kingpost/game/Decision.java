package io.kingpost.game;

import java.util.List;

/** What the rules make of a command. */
public sealed interface Decision {
  /** The command is carried out by these events. A repeat is accepted with none. */
  record Accepted(List<Event> events) implements Decision {}

  record Refused(Refusal refusal) implements Decision {
    Refused because(String reason) {
      return new Refused(new Refusal(refusal.code(), refusal.message(), refusal.part(), reason));
    }
  }

  /** The command must wait until the next round has its problems. */
  record Unprepared() implements Decision {}

  static Decision accept(Event... events) {
    return new Accepted(List.of(events));
  }

  static Refused refuse(Refusal.Code code, String en, String zh) {
    return new Refused(Refusal.of(code, en, zh));
  }
}
