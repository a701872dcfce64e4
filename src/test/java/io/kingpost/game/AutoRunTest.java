package io.kingpost.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AutoRunTest {
  private final Table table = new Table(Scoring.ACCURACY, "Ann", "Bo", "Cy");
  private final Game game = table.game;

  @BeforeEach
  void turnItOn() {
    table.accept(new Command.Switch(Setting.AUTO_RUN, true));
  }

  @Test
  void itWaitsForMostOfTheLobbyAndThenPlaysToTheEnd() {
    ready(1, "Ann", "Ann");
    assertThat(after(600)).isEqualTo(Phase.LOBBY);
    ready(1, "Bo");
    assertThat(after(19)).isEqualTo(Phase.LOBBY);
    assertThat(after(2)).isEqualTo(Phase.OPEN);
    assertThat(after(Games.SECONDS + 2)).isEqualTo(Phase.REVEALED);
    assertThat(game.view()).isEqualTo(new View("solution", null, null));
    after(40);
    assertThat(game.view().panel()).isEqualTo("leaderboard");
    assertThat(after(6)).isEqualTo(Phase.OPEN);
    assertThat(after(2 * (Games.SECONDS + 48))).isEqualTo(Phase.ENDED);
    assertThat(game.revealed()).isEqualTo(3);
  }

  @Test
  void everybodyBeingReadyCutsAWaitShortButNotTheNextOne() {
    ready(1, "Ann", "Bo", "Cy");
    assertThat(after(4)).isEqualTo(Phase.OPEN);
    ready(2, "Ann", "Bo", "Cy");
    Stream.of("Ann", "Bo", "Cy").forEach(table::answer);
    after(1);
    ready(1, "Ann", "Bo", "Cy");
    assertThat(after(10)).isEqualTo(Phase.REVEALED);
    ready(2, "Ann", "Bo", "Cy");
    assertThat(after(4)).isEqualTo(Phase.OPEN);
  }

  @Test
  void timeWhenNoServerRanIsAddedToTheWait() {
    ready(1, "Ann", "Bo");
    after(10);
    table.now += 300_000;
    table.accept(new Command.Resume(300_000));
    assertThat(Game.of(table.log).interval().endsAt()).isEqualTo(table.now + 10_500);
    assertThat(after(9)).isEqualTo(Phase.LOBBY);
    assertThat(after(2)).isEqualTo(Phase.OPEN);
  }

  @Test
  void turningItOffHandsTheRoomBackAndForgetsTheCountdown() {
    ready(1, "Ann", "Bo");
    after(10);
    table.accept(new Command.Switch(Setting.AUTO_RUN, false));
    assertThat(after(60)).isEqualTo(Phase.LOBBY);
    table.accept(new Command.Switch(Setting.AUTO_RUN, true));
    assertThat(after(60)).isEqualTo(Phase.LOBBY);
  }

  @Test
  void itGivesNoAnswerAwayDuringADiscussion() {
    table.accept(new Command.Open(1));
    table.answer("Ann");
    table.accept(new RoundCommand.Discuss(1));
    assertThat(after(300)).isEqualTo(Phase.CLOSED);
  }

  private void ready(int round, String... names) {
    Stream.of(names).forEach(name -> table.accept(new Command.Ready(Games.hashOf(name), round)));
  }

  /** Ticks twice a second, as an owner does. */
  private Phase after(int seconds) {
    for (int tick = 0; tick < 2 * seconds; tick++) {
      table.now += 500;
      table.accept(new Command.Tick());
    }
    return game.phase();
  }
}
