package io.kingpost.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A game at which commands are played one by one, with a clock that the test moves. */
final class Table {
  final List<Event> log = new ArrayList<>();
  final Game game;
  long now = 1_000_000;

  /** Seats these players at a game of three prepared rounds. */
  Table(Scoring scoring, String... names) {
    this(Games.plan(scoring, 3), names);
  }

  Table(Plan plan, String... names) {
    log.add(new Event.Created("123456", "key", plan));
    game = Game.of(log);
    IntStream.rangeClosed(1, 3).forEach(round -> accept(new Command.Prepare(round, Games.pool())));
    Stream.of(names).forEach(name -> accept(Games.join(name)));
  }

  /** Plays a command that must be accepted, and returns its events. */
  List<Event> accept(Command command) {
    Decision decision = Rules.decide(game, command, now);
    assertThat(decision).isInstanceOf(Decision.Accepted.class);
    List<Event> events = ((Decision.Accepted) decision).events();
    events.forEach(game::apply);
    log.addAll(events);
    return events;
  }

  /** The code with which a command is refused. */
  String refusal(Command command) {
    Decision decision = Rules.decide(game, command, now);
    assertThat(decision).isInstanceOf(Decision.Refused.class);
    return ((Decision.Refused) decision).refusal().code().word();
  }

  Event.Answered answer(String name, Object... parts) {
    return (Event.Answered) accept(Games.answer(name, 1, game.opened(), parts)).get(0);
  }
}
