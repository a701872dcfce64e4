package io.kingpost.game;

import static org.assertj.core.api.Assertions.assertThat;

import io.kingpost.text.Text;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerRulesTest {
  private static Table opened(Scoring scoring, String... names) {
    Table table = new Table(scoring, names);
    table.accept(new Command.Open(1));
    return table;
  }

  private final Table table = opened(Scoring.ACCURACY, "Ann", "Bo", "Cy");

  @Test
  void eachSeatIsMarkedAgainstItsOwnNumbers() {
    assertThat(table.answer("Ann", "a", 10, "b", "x").points()).isEqualTo(1000);
    assertThat(table.answer("Bo", "a", 10, "b", "x").points()).isEqualTo(500);
    assertThat(table.answer("Cy", "a", "12000 N", "b", "x").points()).isEqualTo(1000);
  }

  @Test
  void aBlankPartCountsAsZeroAndAnUnknownOneIsIgnored() {
    Event.Answered answer = table.answer("Ann", "b", "x", "z", 4);
    assertThat(answer.credit()).isEqualTo(0.5);
    assertThat(answer.given()).isEqualTo("{\"b\":\"x\"}");
    assertThat(table.answer("Bo").credit()).isZero();
  }

  @Test
  void anUnreadableAnswerCostsNoAttempt() {
    assertThat(table.refusal(Games.answer("Ann", 1, 1, "a", "ten", "b", "x")))
        .isEqualTo("unreadable");
    assertThat(table.answer("Ann", "a", "10", "b", "x").credit()).isEqualTo(1);
  }

  @Test
  void theFirstAnswerStandsEvenAfterTheRoundAndTheSession() {
    table.answer("Ann", "a", 99);
    for (Command step :
        List.of(new Command.Tick(), new Command.Close(1), new Command.Open(2), new Command.End())) {
      table.accept(step);
      assertThat(table.accept(Games.answer("Ann", 1, 1, "a", 10))).isEmpty();
      assertThat(table.refusal(Games.answer("Ann", 2, 1, "a", 10))).isEqualTo("already-answered");
    }
    assertThat(table.game.standings().totalOf(0)).isZero();
  }

  @Test
  void aRoundClosesWhenEverySeatHasAnsweredHoweverOftenEachTaps() {
    table.answer("Ann");
    table.answer("Bo");
    IntStream.range(0, 5).forEach(tap -> table.accept(Games.answer("Ann", 1, 1)));
    table.accept(Games.join("Late"));
    table.answer("Cy");
    assertThat(table.game.phase()).isEqualTo(Phase.OPEN);
    table.answer("Late");
    assertThat(table.game.phase()).isEqualTo(Phase.CLOSED);
    assertThat(table.game.revealed()).isZero();
  }

  @Test
  void theDeadlineItselfIsInTime() {
    table.now += 100_000;
    table.answer("Ann");
    assertThat(table.accept(new Command.Tick())).isEmpty();
    table.now++;
    assertThat(table.refusal(Games.answer("Bo", 1, 1))).isEqualTo("closed");
    assertThat(table.accept(new Command.Tick())).containsExactly(new Event.Closed(1));
  }

  @Test
  void onlyThePresentRoundTakesAnswers() {
    assertThat(table.refusal(Games.answer("Ann", 1, 2))).isEqualTo("closed");
    table.accept(new Command.Open(2));
    assertThat(table.refusal(Games.answer("Ann", 1, 1))).isEqualTo("closed");
  }

  @ParameterizedTest
  @CsvSource({"0, x, 1000", "25000, x, 875", "100000, x, 500", "50000, y, 375", "33333, x, 833"})
  void speedPointsFallToAHalf(long millis, String choice, int points) {
    Table race = opened(Scoring.SPEED, "Ann");
    race.now += millis;
    assertThat(race.answer("Ann", "a", 10, "b", choice).points()).isEqualTo(points);
  }

  @Test
  void timeWithNoServerIsNotCharged() {
    Table race = opened(Scoring.SPEED, "Ann");
    race.now += 10_000 + 500_000;
    race.accept(new Command.Resume(500_000));
    assertThat(race.game.round(1).deadline()).isEqualTo(race.now + 90_000);
    assertThat(race.answer("Ann", "a", 10, "b", "x").points()).isEqualTo(950);
  }

  @Test
  void aWeightMultipliesThePoints() {
    assertThat(Scoring.ACCURACY.points(1 / 3.0, 0, new Plan.Question("t", Text.of("t"), "", 60, 3)))
        .isEqualTo(999);
  }
}
