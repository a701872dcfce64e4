package io.kingpost.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;

class RulesTest {
  private final Table table = new Table(Scoring.ACCURACY, "Ann", "Bo", "Cy", "Di");

  @Test
  void aDoubleClickSkipsNothing() {
    for (Command command :
        List.of(
            new Command.Open(1),
            new Command.Close(1),
            new Command.Reveal(1),
            new Command.Open(2),
            new Command.End())) {
      assertThat(table.accept(command)).isNotEmpty();
      assertThat(table.accept(command)).isEmpty();
    }
    assertThat(table.game.opened()).isEqualTo(2);
  }

  @Test
  void aLateCommandCannotTouchTheNextRound() {
    table.accept(new Command.Open(1));
    table.accept(new Command.Open(2));
    assertThat(table.accept(new Command.Reveal(1))).isEmpty();
    assertThat(table.accept(new Command.Close(1))).isEmpty();
    assertThat(table.game.phase()).isEqualTo(Phase.OPEN);
  }

  @Test
  void roundsGoInOrder() {
    assertThat(table.refusal(new Command.Open(2))).isEqualTo("bad-message");
    assertThat(table.refusal(new Command.Open(4))).isEqualTo("bad-message");
    assertThat(table.refusal(new Command.Reveal(1))).isEqualTo("bad-message");
    table.accept(new Command.End());
    assertThat(table.refusal(new Command.Open(1))).isEqualTo("closed");
  }

  @Test
  void movingOnRevealsFirst() {
    table.accept(new Command.Open(1));
    assertThat(table.accept(new Command.Open(2)))
        .containsExactly(
            new Event.Closed(1), new Event.Revealed(1), new Event.Opened(2, table.now));
    assertThat(table.accept(new Command.End()))
        .containsExactly(new Event.Closed(2), new Event.Revealed(2), new Event.Ended());
  }

  @Test
  void openingWaitsForTheProblems() {
    assertThat(Rules.decide(Game.of(table.log.subList(0, 1)), new Command.Open(1), 0))
        .isEqualTo(new Decision.Unprepared());
  }

  @Test
  void equalTotalsShareARankAndNothingCountsBeforeTheReveal() {
    table.accept(new Command.Open(1));
    table.answer("Ann", "b", "x");
    table.answer("Bo", "a", 11, "b", "x");
    table.answer("Cy", "a", 12);
    assertThat(table.game.standings().totalOf(1)).isZero();
    table.accept(new Command.Reveal(1));
    assertThat(table.game.leaders())
        .extracting(Leader::name, Leader::total, Leader::rank)
        .containsExactly(
            tuple("Bo", 1000, 1), tuple("Ann", 500, 2), tuple("Cy", 500, 2), tuple("Di", 0, 4));
    table.accept(new Command.Open(2));
    table.answer("Cy", "a", 12, "b", "x");
    table.accept(new Command.Reveal(2));
    assertThat(table.game.leaders().get(0))
        .extracting(Leader::name, Leader::total, Leader::gained, Leader::previousRank)
        .containsExactly("Cy", 1500, 1000, 2);
  }

  @Test
  void anEmptyRoomPlaysToTheEnd() {
    Table empty = new Table(Scoring.SPEED);
    empty.accept(new Command.Open(1));
    empty.accept(new Command.Reveal(1));
    empty.accept(new Command.End());
    assertThat(empty.game.leaders()).isEmpty();
  }

  @Test
  void theStoredLogGivesTheSameGame() {
    table.accept(new Command.Open(1));
    table.answer("Bo", "a", "11 kN", "b", "y");
    table.accept(new Command.Resume(7));
    table.accept(new Command.Open(2));
    Game replayed =
        Game.of(List.of(Codec.read(Codec.write(table.log.toArray(Event[]::new)), Event[].class)));
    assertThat(replayed.leaders().get(0))
        .extracting(Leader::name, Leader::total)
        .containsExactly("Bo", 500);
    assertThat(replayed.round(1).answerOf(1).given()).isEqualTo("{\"a\":\"11 kN\",\"b\":\"y\"}");
    assertThat(replayed.round(1).deadline()).isEqualTo(table.now + 100_007);
    assertThat(replayed.phase()).isEqualTo(Phase.OPEN);
    assertThat(replayed.pool(2).problem(2).prompt().zh()).isEqualTo("第 2 组");
  }
}
