package io.kingpost.server.rooms;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.kingpost.game.Codec;
import io.kingpost.game.Command;
import io.kingpost.game.Decision;
import io.kingpost.game.Event;
import io.kingpost.game.Game;
import io.kingpost.game.Plan;
import io.kingpost.game.Pool;
import io.kingpost.game.Rules;
import io.kingpost.problems.Part;
import io.kingpost.problems.Problem;
import io.kingpost.server.protocol.Envelope;
import io.kingpost.server.protocol.Request;
import io.kingpost.store.Commit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * Plays a few rounds in memory while a large class waits in the lobby. Without it, the first real
 * round's answers would be read, marked and stored by code that the JVM has not yet compiled.
 */
final class Rehearsal {
  static final int WORTHWHILE_PLAYERS = 500;

  private static final int PLAYERS = 2000;
  private static final int GAMES = 12;
  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  private Rehearsal() {}

  /** Rehearses with a round's own problems, unless this process has done so before. */
  static void once(Plan plan, Pool pool, Executor background) {
    if (BEGUN.compareAndSet(false, true)) {
      background.execute(
          () -> {
            List<String> answers =
                IntStream.range(0, pool.size())
                    .mapToObj(variant -> answer(pool.problem(variant), variant % 3 > 0))
                    .toList();
            IntStream.range(0, GAMES).forEach(unused -> play(plan, pool, answers));
          });
    }
  }

  /** Plays one round to its reveal, and returns the game. */
  static Game play(Plan plan, Pool pool, List<String> answers) {
    Game game = Game.of(List.of(new Event.Created("", "", plan), new Event.Prepared(1, pool)));
    IntStream.range(0, PLAYERS)
        .forEach(seat -> game.apply(new Event.Joined("p" + seat, "n" + seat, "s" + seat)));
    game.apply(new Event.Opened(1, 0));
    List<Event> events = new ArrayList<>();
    for (int seat = 0; seat < PLAYERS; seat++) {
      Request.Answer answer =
          (Request.Answer) Envelope.read(answers.get(pool.variantOf(seat))).request();
      Command command =
          new Command.Answer(
              "s" + seat, new String(Codec.write(answer.id()), UTF_8), 1, answer.parts());
      if (Rules.decide(game, command, seat) instanceof Decision.Accepted accepted) {
        accepted.events().forEach(game::apply);
        events.addAll(accepted.events());
      }
    }
    new Commit(1, events).body();
    new Board(game.round(1), game.roster()).tally(plan.lang(), true);
    return game;
  }

  /**
   * A message as a phone would send it. Its numbers are typed, and are right or have the wrong
   * sign.
   */
  static String answer(Problem problem, boolean right) {
    Map<String, Object> parts = new LinkedHashMap<>();
    for (Part part : problem.parts()) {
      JsonNode key = part.key().answer();
      parts.put(
          part.id(),
          key.isNumber()
              ? String.format(Locale.ROOT, "%.4g", key.asDouble() * (right ? 1 : -1))
              : key);
    }
    return new String(
        Codec.write(Map.of("type", "answer", "id", problem.seed(), "round", 1, "parts", parts)),
        UTF_8);
  }
}
