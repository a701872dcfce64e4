package io.kingpost.server.rooms;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.game.Codec;
import io.kingpost.game.Event;
import io.kingpost.game.Round;
import io.kingpost.problems.Part;
import io.kingpost.problems.Showing;
import io.kingpost.server.protocol.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts how the class did in one round, looking at each answer once. */
final class Tally {
  private final Round round;
  private final List<Counter> parts;
  private int counted;
  private int right;
  private int wrong;

  Tally(Round round, Showing showing) {
    this.round = round;
    parts =
        showing.example().parts().stream()
            .map(part -> new Counter(part, showing.sharedChoices().contains(part.id())))
            .toList();
  }

  Message.Tallied message() {
    List<Event.Answered> answers = round.answers();
    for (; counted < answers.size(); counted++) {
      Event.Answered answer = answers.get(counted);
      right += answer.credit() == 1 ? 1 : 0;
      wrong += answer.credit() == 0 ? 1 : 0;
      parts.forEach(part -> part.add(answer));
    }
    return new Message.Tallied(
        round.number(),
        counted,
        right,
        counted - right - wrong,
        wrong,
        parts.stream().map(part -> part.count(counted)).toList());
  }

  private static final class Counter {
    private final String id;
    private final Map<String, Integer> choices = new LinkedHashMap<>();
    private int right;
    private int wrong;

    Counter(Part part, boolean sharedChoices) {
      id = part.id();
      if (sharedChoices) {
        part.choices().forEach(choice -> choices.put(choice.id(), 0));
      }
    }

    void add(Event.Answered answer) {
      Double credit = answer.credits().get(id);
      if (credit == null) {
        return;
      }
      right += credit == 1 ? 1 : 0;
      wrong += credit == 1 ? 0 : 1;
      if (!choices.isEmpty()) {
        String chosen =
            Codec.read(answer.given().getBytes(UTF_8), JsonNode.class).path(id).asText();
        choices.computeIfPresent(chosen, (unused, count) -> count + 1);
      }
    }

    Message.PartCount count(int answers) {
      return new Message.PartCount(
          id, right, wrong, answers - right - wrong, choices.isEmpty() ? null : choices);
    }
  }
}
