package io.kingpost.server.rooms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.kingpost.game.Codec;
import io.kingpost.game.Event;
import io.kingpost.game.Roster;
import io.kingpost.game.Round;
import io.kingpost.grading.Key;
import io.kingpost.problems.Marker;
import io.kingpost.problems.Showing;
import io.kingpost.server.protocol.Message;
import io.kingpost.text.Lang;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts how the class did in one round, looking at each answer once. */
final class Tally {
  private final Round round;
  private final Roster roster;
  private final List<Counter> parts;
  private final MistakeGroups mistakes = new MistakeGroups();
  private int seen;
  private int counted;
  private int right;
  private int wrong;

  Tally(Round round, Showing showing, Roster roster) {
    this.roster = roster;
    this.round = round;
    parts =
        showing.example().parts().stream()
            .map(part -> new Counter(part.id(), Gatherer.of(part, showing)))
            .toList();
  }

  Message.Tallied message(Lang lang) {
    List<Event.Answered> answers = round.answers();
    for (; seen < answers.size(); seen++) {
      Event.Answered answer = answers.get(seen);
      if (!roster.isSeated(answer.seat())) {
        continue;
      }
      counted++;
      right += answer.credit() == 1 ? 1 : 0;
      wrong += answer.credit() == 0 ? 1 : 0;
      JsonNode given = Codec.read(answer.given().getBytes(UTF_8), JsonNode.class);
      Marker marker = round.pool().marker(round.pool().variantOf(answer.seat()));
      mistakes.add(answer, marker);
      parts.forEach(part -> part.add(answer, given, marker.keys()));
    }
    return new Message.Tallied(
        round.number(),
        counted,
        right,
        counted - right - wrong,
        wrong,
        parts.stream().map(part -> part.count(counted)).toList(),
        mistakes.counts(lang),
        mistakes.carried());
  }

  private static final class Counter {
    private final String id;
    private final @Nullable Gatherer gatherer;
    private int right;
    private int wrong;

    Counter(String id, @Nullable Gatherer gatherer) {
      this.id = id;
      this.gatherer = gatherer;
    }

    void add(Event.Answered answer, JsonNode given, Map<String, Key> keys) {
      Double credit = answer.credits().get(id);
      if (credit == null) {
        return;
      }
      right += credit == 1 ? 1 : 0;
      wrong += credit == 1 ? 0 : 1;
      if (gatherer != null) {
        gatherer.add(given.path(id), requireNonNull(keys.get(id)));
      }
    }

    ObjectNode count(int answers) {
      ObjectNode count = JsonNodeFactory.instance.objectNode().put("id", id);
      count.put("right", right).put("wrong", wrong).put("blank", answers - right - wrong);
      if (gatherer != null) {
        gatherer.describe(count);
      }
      return count;
    }
  }
}
