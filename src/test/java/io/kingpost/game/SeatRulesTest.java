package io.kingpost.game;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeatRulesTest {
  private final Table table = new Table(Scoring.ACCURACY, "Ann Straße");

  @Test
  void theSecretResumesTheSeatWhateverNameComesWithIt() {
    assertThat(table.accept(new Command.Join(Games.hashOf("Ann Straße"), "Other"))).isEmpty();
    assertThat(table.game.roster().seats()).extracting(Seat::name).containsExactly("Ann Straße");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ann straße", " ANN STRASSE ", "Ａnn Straße", "Ann  Straße", "An\u200Bn Straße"})
  void aNameThatLooksTheSameIsTaken(String name) {
    assertThat(table.refusal(Games.join(name))).isEqualTo("name-taken");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "   ",
        "\u200B",
        "\u3000",
        "two\nlines",
        "12345678901234567890123456789012345678901"
      })
  void aNameMustShowAndFit(String name) {
    assertThat(table.refusal(Games.join(name))).isEqualTo("bad-message");
  }

  @Test
  void aNameIsTrimmedAndCountedInCharacters() {
    table.accept(Games.join("\u3000" + "𠮷".repeat(40) + " "));
    assertThat(table.game.roster().seats().get(1).name()).isEqualTo("𠮷".repeat(40));
  }

  @Test
  void anEndedSessionLetsOnlyItsOwnPlayersIn() {
    table.accept(new Command.End());
    assertThat(table.refusal(Games.join("Bo"))).isEqualTo("closed");
    assertThat(table.accept(Games.join("Ann Straße"))).isEmpty();
  }

  @Test
  void aSeatMovesOnceWithItsScoreAndLeavesTheOldDevice() {
    table.accept(new Command.Open(1));
    table.answer("Ann Straße", "a", 10, "b", "x");
    Seat seat = table.game.roster().seats().get(0);
    table.accept(new Command.OfferMove(seat.player(), "code"));
    table.accept(new Command.TakeSeat(Games.hashOf("tablet"), "code"));
    assertThat(table.accept(new Command.TakeSeat(Games.hashOf("tablet"), "code"))).isEmpty();
    assertThat(table.refusal(new Command.TakeSeat(Games.hashOf("third"), "code")))
        .isEqualTo("forbidden");
    assertThat(table.refusal(Games.join("Ann Straße"))).isEqualTo("forbidden");
    table.accept(new Command.Open(2));
    assertThat(table.refusal(Games.answer("Ann Straße", 1, 2))).isEqualTo("forbidden");
    table.answer("tablet", "a", 10);
    assertThat(table.game.standingsAfter(2).totalOf(seat.number())).isEqualTo(1500);
  }

  @Test
  void aMoveCodeLastsTenMinutes() {
    table.accept(new Command.OfferMove(table.game.roster().seats().get(0).player(), "code"));
    table.now += 600_001;
    assertThat(table.refusal(new Command.TakeSeat(Games.hashOf("tablet"), "code")))
        .isEqualTo("forbidden");
  }
}
