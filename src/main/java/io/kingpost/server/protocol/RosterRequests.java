package io.kingpost.server.protocol;

import static io.kingpost.server.protocol.Envelope.text;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.game.RosterCommand;
import io.kingpost.input.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads what a host asks to be done to a seat. */
final class RosterRequests {
  private RosterRequests() {}

  static RosterCommand read(JsonNode json) {
    String player = text(json, "player");
    return switch (text(json, "type")) {
      case "rename" -> new RosterCommand.Rename(player, text(json, "name"));
      case "assign" -> new RosterCommand.Assign(player, text(json, "team"));
      case "remove" -> new RosterCommand.Remove(player, visit(json));
      case "ban" -> new RosterCommand.Ban(player);
      default -> new RosterCommand.Unban(player);
    };
  }

  private static @Nullable Integer visit(JsonNode json) {
    if (!json.hasNonNull("visit")) {
      return null;
    } else if (!json.path("visit").isInt()) {
      throw new BadInput("visit must be a whole number");
    }
    return json.path("visit").intValue();
  }
}
