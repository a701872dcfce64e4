package io.kingpost.server.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.game.RoundCommand;
import io.kingpost.input.BadInput;

/** Reads the messages with which a host steers a round. */
final class RoundRequests {
  private static final int MAX_ADDED_SECONDS = 3600;

  private RoundRequests() {}

  static Request read(String type, JsonNode json) {
    int round = Envelope.round(json);
    return new Request.Control(
        switch (type) {
          case "pause" ->
              new RoundCommand.Pause(round, Envelope.text(json, "id"), Envelope.flag(json, "on"));
          case "add-time" ->
              new RoundCommand.AddTime(
                  round, Envelope.text(json, "id"), count(json, "seconds", MAX_ADDED_SECONDS));
          case "discuss" -> new RoundCommand.Discuss(round);
          case "vote-again" -> new RoundCommand.VoteAgain(round);
          case "skip" -> new RoundCommand.Skip(round);
          case "drop" -> new RoundCommand.Drop(round, count(json, "rounds", Integer.MAX_VALUE));
          case "ask-again" -> new RoundCommand.AskAgain(round);
          default -> throw new IllegalArgumentException(type);
        });
  }

  private static int count(JsonNode json, String field, int most) {
    JsonNode value = json.path(field);
    if (!value.canConvertToExactIntegral()
        || !value.canConvertToInt()
        || value.intValue() < 1
        || value.intValue() > most) {
      throw new BadInput(field + " must be a whole number from 1 to " + most);
    }
    return value.intValue();
  }
}
