package io.kingpost.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RosterRulesTest {
  private final Table table = new Table(Scoring.ACCURACY, "Ann", "Bo", "Cy");
  private final Roster roster = table.game.roster();
  private final String ann = roster.seats().get(0).player();

  @Test
  void aLockKeepsOutNewcomersAndNobodyWhoIsSeated() {
    table.accept(new Command.Switch(Setting.LOCKED, true));
    assertThat(table.refusal(Games.join("Di"))).isEqualTo("forbidden");
    assertThat(table.accept(Games.join("Ann"))).isEmpty();
    table.accept(new Command.OfferMove(ann, "code"));
    assertThat(table.accept(new Command.TakeSeat(Games.hashOf("tablet"), "code"))).hasSize(1);
    table.accept(new Command.Switch(Setting.LOCKED, false));
    assertThat(table.accept(Games.join("Di"))).hasSize(1);
  }

  @Test
  void aRenamingFreesTheOldNameAndTakesNobodyElses() {
    assertThat(table.refusal(new RosterCommand.Rename(ann, "BO"))).isEqualTo("name-taken");
    assertThat(table.refusal(new RosterCommand.Rename(ann, " "))).isEqualTo("bad-message");
    assertThat(table.refusal(new RosterCommand.Rename("nobody", "X"))).isEqualTo("bad-message");
    table.accept(new RosterCommand.Rename(ann, "ANN"));
    table.accept(new RosterCommand.Rename(ann, " Anna "));
    assertThat(table.accept(new RosterCommand.Rename(ann, "Anna"))).isEmpty();
    table.accept(new Command.Join(Games.hashOf("other"), "Ann"));
    assertThat(roster.seats()).extracting(Seat::name).containsExactly("Anna", "Bo", "Cy", "Ann");
  }

  @Test
  void aRemovedPlayerLeavesTheRanksAndComesBackWithTheirPoints() {
    table.accept(new Command.Open(1));
    table.answer("Ann", "a", 10, "b", "x");
    table.accept(new Command.Reveal(1));
    assertThat(table.game.standings().rankOf(1)).isEqualTo(2);
    Command remove = new RosterCommand.Remove(ann, 1);
    table.accept(remove);
    assertThat(roster.size()).isEqualTo(2);
    assertThat(table.game.standings().rankOf(1)).isEqualTo(1);
    assertThat(table.game.leaders()).extracting(Leader::name).containsExactly("Bo", "Cy");
    assertThat(table.refusal(new Command.Join(Games.hashOf("Ann"), null))).isEqualTo("forbidden");

    table.accept(new Command.Join(Games.hashOf("Ann"), "Anna"));
    assertThat(table.accept(remove)).isEmpty();
    assertThat(table.game.leaders().get(0))
        .extracting(Leader::player, Leader::name, Leader::total)
        .containsExactly(ann, "Anna", 1000);
    assertThat(table.refusal(Games.answer("Ann", 2, 1))).isEqualTo("already-answered");
    assertThat(Game.of(table.log).leaders()).isEqualTo(table.game.leaders());
  }

  @Test
  void aRoundWaitsForThoseInTheRoomAndNoOthers() {
    table.accept(new Command.Open(1));
    table.answer("Ann");
    table.accept(new RosterCommand.Remove(ann, null));
    table.answer("Bo");
    assertThat(table.game.phase()).isEqualTo(Phase.OPEN);
    table.accept(new RosterCommand.Ban(roster.seats().get(2).player()));
    assertThat(table.game.phase()).isEqualTo(Phase.CLOSED);
  }

  @Test
  void aBanHoldsTheSecretTheNameAndTheStudentNumberUntilItIsLifted() {
    table.accept(new Command.Switch(Setting.STUDENT_NUMBERS, true));
    assertThat(table.refusal(Games.join("Di"))).isEqualTo("bad-message");
    table.accept(numbered("Di", " ００７ "));
    Seat di = roster.seats().get(3);
    assertThat(di.studentNumber()).isEqualTo("007");
    assertThat(table.refusal(numbered("Ed", "007"))).isEqualTo("name-taken");

    table.accept(new RosterCommand.Ban(di.player()));
    table.accept(new RosterCommand.Remove(di.player(), null));
    assertThat(table.refusal(numbered("Di", "008"))).isEqualTo("forbidden");
    assertThat(table.refusal(numbered("Ed", "007"))).isEqualTo("forbidden");
    assertThat(table.refusal(numbered("DI", "009"))).isEqualTo("name-taken");
    assertThat(table.refusal(new Command.OfferMove(di.player(), "c"))).isEqualTo("bad-message");
    table.accept(new RosterCommand.Unban(di.player()));
    table.accept(numbered("Di", "007"));
    assertThat(roster.size()).isEqualTo(4);
  }

  @Test
  void nicknamesReplaceWhatIsTypedAndNeverRunOut() {
    table.accept(new Command.Switch(Setting.NICKNAMES, true));
    IntStream.range(0, 2000).forEach(i -> table.accept(Games.join("typed" + i)));
    assertThat(roster.latest(2000).stream().map(Seat::name).distinct())
        .hasSize(2000)
        .allMatch(name -> name.matches("[A-Z][a-z]+ [A-Z][a-z]+( \\d+)?"));
  }

  private static Command numbered(String name, String studentNumber) {
    return new Command.Join(Games.hashOf(name), name, null, studentNumber);
  }
}
