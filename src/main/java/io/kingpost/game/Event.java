package io.kingpost.game;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened in a session. Events are stored, so a name or a field here is never
 * changed or removed; see {@link Codec#FORMAT}. A seat is a player's number in order of joining,
 * from 0.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface Event
    permits RoundEvent,
        ReviewEvent,
        RosterEvent,
        AutoRunEvent,
        Event.Created,
        Event.Joined,
        Event.Prepared,
        Event.Opened,
        Event.Answered,
        Event.Resumed,
        Event.Closed,
        Event.Revealed,
        Event.Shown,
        Event.AddressChosen,
        Event.Switched,
        Event.MoveOffered,
        Event.Moved,
        Event.Ended {
  /** Always the first event. */
  @JsonTypeName("created")
  record Created(String pin, String stageKey, Plan plan) implements Event {}

  @JsonTypeName("joined")
  record Joined(
      String player,
      String name,
      String secretHash,
      @Nullable String team,
      @Nullable String studentNumber)
      implements Event {
    public Joined(String player, String name, String secretHash) {
      this(player, name, secretHash, null, null);
    }
  }

  /** The problems of a coming round are ready. Rounds are prepared in order. */
  @JsonTypeName("prepared")
  record Prepared(int round, Pool pool) implements Event {}

  @JsonTypeName("opened")
  record Opened(int round, long at) implements Event {}

  /**
   * An answer, and its grade as given.
   *
   * @param id the player's own name for the answer, as JSON
   * @param given the parts as typed, as a JSON object
   * @param credits the credit of each part that was not blank
   * @param remarks the ids of what the marking has to say, for each part that has any
   */
  @JsonTypeName("answered")
  record Answered(
      int round,
      int seat,
      String id,
      String given,
      Map<String, Double> credits,
      Map<String, List<String>> remarks,
      double credit,
      int points,
      long elapsedMillis)
      implements Event {
    public Answered {
      credits = Map.copyOf(credits);
      remarks = Map.copyOf(remarks);
    }
  }

  /** No server ran the open round for a while, and its clock is put back by as much. */
  @JsonTypeName("resumed")
  record Resumed(int round, long lostMillis) implements Event {}

  @JsonTypeName("closed")
  record Closed(int round) implements Event {}

  @JsonTypeName("revealed")
  record Revealed(int round) implements Event {}

  @JsonTypeName("shown")
  record Shown(View view) implements Event {}

  @JsonTypeName("address-chosen")
  record AddressChosen(String url) implements Event {}

  @JsonTypeName("switched")
  record Switched(Setting setting, boolean on) implements Event {}

  @JsonTypeName("move-offered")
  record MoveOffered(int seat, String codeHash, long expiresAt) implements Event {}

  /** The seat now follows another device's secret. */
  @JsonTypeName("moved")
  record Moved(int seat, String secretHash) implements Event {}

  @JsonTypeName("ended")
  record Ended() implements Event {}
}
