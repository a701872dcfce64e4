package io.kingpost.server.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.game.Command;
import io.kingpost.game.Refusal;
import io.kingpost.text.Lang;
import org.jspecify.annotations.Nullable;

/** What a client may send. */
public sealed interface Request
    permits ReviewRequest,
        Request.Ping,
        Request.Join,
        Request.Knock,
        Request.Ready,
        Request.Answer,
        Request.Host,
        Request.Stage,
        Request.Control,
        Request.Move,
        Request.Malformed,
        Request.Unknown {
  record Ping(JsonNode sent) implements Request {}

  /** A join, whose {@code seat} is the code of a seat that the host has offered to move. */
  record Join(
      String pin,
      @Nullable String name,
      @Nullable String team,
      @Nullable String studentNumber,
      String secret,
      @Nullable String seat,
      @Nullable Lang lang)
      implements Request {}

  /** Asks what a room's join form must ask. */
  record Knock(String pin, @Nullable Lang lang) implements Request {}

  record Ready(int round) implements Request {}

  record Answer(JsonNode id, int round, ObjectNode parts) implements Request {}

  record Host(String session, @Nullable String token, @Nullable Lang lang) implements Request {}

  record Stage(String session, String key, @Nullable Lang lang) implements Request {}

  /** A host's message that is one of the game's commands as it stands. */
  record Control(Command command) implements Request {}

  record Move(String player) implements Request {}

  /** A message that could not be understood. */
  record Malformed(Refusal refusal) implements Request {}

  /** A message of a type that a later release may know. It is passed over. */
  record Unknown() implements Request {}
}
