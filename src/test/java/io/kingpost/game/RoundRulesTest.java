package io.kingpost.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Rounds last 100 s. Ann's key is 10 kN and Bo's 11 kN, and part "b" is "x" for both. */
class RoundRulesTest {
  private final Table table = new Table(Scoring.SPEED, "Ann", "Bo");
  private final Game game = table.game;

  private Round open() {
    table.accept(new Command.Open(game.opened() + 1));
    return game.round(game.opened());
  }

  private Phase after(long millis) {
    table.now += millis;
    table.accept(new Command.Tick());
    return game.phase();
  }

  private String player(int seat) {
    return game.roster().seats().get(seat).player();
  }

  private Game replayed() {
    return Game.of(
        List.of(Codec.read(Codec.write(table.log.toArray(Event[]::new)), Event[].class)));
  }

  @Test
  void aPauseIsNotChargedNorIsAnOutageDuringItRefunded() {
    open();
    after(20_000);
    Command pause = new RoundCommand.Pause(1, "p", true);
    table.accept(pause);
    assertThat(after(500_000)).isEqualTo(Phase.OPEN);
    table.accept(new Command.Resume(400_000));
    assertThat(table.answer("Ann", "a", 10, "b", "x").points()).isEqualTo(900);
    table.accept(new RoundCommand.Pause(1, "r", false));
    assertThat(table.accept(pause)).isEmpty();
    assertThat(replayed().round(1).deadline()).isEqualTo(table.now + 80_000);
    assertThat(after(80_001)).isEqualTo(Phase.CLOSED);
  }

  @Test
  void addedTimeCountsOnceAndStretchesTheSpeedScale() {
    open();
    table.accept(new RoundCommand.AddTime(1, "t", 100));
    table.accept(new RoundCommand.AddTime(1, "t", 100));
    after(150_000);
    assertThat(table.answer("Ann", "a", 10, "b", "x").points()).isEqualTo(625);
    assertThat(after(50_001)).isEqualTo(Phase.CLOSED);
    assertThat(table.refusal(new RoundCommand.AddTime(1, "u", 30))).isEqualTo("closed");
  }

  @Test
  void extraTimeKeepsTheRoundOpenForThatSeatAlone() {
    table.accept(new RoundCommand.GiveExtraTime("e", player(1), 50));
    open();
    assertThat(after(120_000)).isEqualTo(Phase.OPEN);
    assertThat(table.refusal(Games.answer("Ann", 1, 1, "a", 10))).isEqualTo("closed");
    assertThat(table.answer("Bo", "a", 11, "b", "x").points()).isEqualTo(600);
    assertThat(after(1)).isEqualTo(Phase.CLOSED);
    open();
    assertThat(after(150_001)).isEqualTo(Phase.CLOSED);
  }

  @Test
  void aLateRepeatDoesNotUndoAChangedAnswer() {
    table.accept(new Command.Switch(Setting.CHANGE_ANSWERS, true));
    Round round = open();
    Command first = Games.answer("Ann", 1, 1, "a", 99);
    table.accept(first);
    table.answer("Bo", "a", 11);
    table.accept(Games.answer("Ann", 2, 1, "a", 10, "b", "x"));
    assertThat(table.accept(first)).isEmpty();
    assertThat(round.answers()).extracting(Event.Answered::points).containsExactly(1000, 500);
    table.accept(new Command.Reveal(1));
    assertThat(table.accept(first)).isEmpty();
    assertThat(table.refusal(Games.answer("Ann", 3, 1, "a", 5))).isEqualTo("closed");
    assertThat(replayed().standings().totalOf(0)).isEqualTo(1000);
  }

  @Test
  void aSecondVoteReplacesTheFirstWhichOtherwiseStands() {
    Round round = open();
    table.answer("Ann", "a", 10, "b", "x");
    table.answer("Bo", "a", 99);
    table.accept(new RoundCommand.Discuss(1));
    assertThat(table.refusal(Games.answer("Bo", 2, 1, "a", 11))).isEqualTo("already-answered");
    after(300_000);
    table.accept(new RoundCommand.VoteAgain(1));
    assertThat(table.accept(new RoundCommand.Discuss(1))).isEmpty();
    assertThat(table.accept(Games.answer("Bo", 1, 1, "a", 99))).isEmpty();
    table.accept(Games.answer("Bo", 2, 1, "a", 11, "b", "x"));
    assertThat(table.refusal(Games.answer("Bo", 3, 1, "a", 1))).isEqualTo("already-answered");
    assertThat(after(100_001)).isEqualTo(Phase.CLOSED);
    assertThat(table.accept(new RoundCommand.VoteAgain(1))).isEmpty();
    assertThat(round.firstVote()).isEqualTo(new Round.Vote(2, 1));
    assertThat(round.answers()).extracting(Event.Answered::credit).containsExactly(1.0, 1.0);
  }

  @Test
  void askingAgainGivesEachSeatOtherNumbersAndMovesTheRestDown() {
    Pool second = game.pool(2);
    open();
    table.accept(new RoundCommand.AskAgain(2));
    assertThat(table.accept(new RoundCommand.AskAgain(2))).isEmpty();
    assertThat(game.plan().questions()).hasSize(4);
    assertThat(game.pool(3)).isSameAs(second);
    assertThat(table.answer("Ann", "a", 11, "b", "x").credit()).isEqualTo(1);
    assertThat(replayed().pool(2).variantOf(1)).isEqualTo(2);
  }

  @Test
  void problemsDealtBeforeThePlanChangedAreTurnedDown() {
    Game fresh = Game.of(table.log.subList(0, 1));
    fresh.apply(new RoundEvent.Dropped(1));
    assertThat(Rules.decide(fresh, new Command.Prepare(1, Games.pool(), 0), 0))
        .isEqualTo(Decision.accept());
    assertThat(Rules.decide(fresh, new Command.Prepare(1, Games.pool(), 1), 0))
        .isNotEqualTo(Decision.accept());
  }

  @Test
  void skippingAndDroppingActOnce() {
    open();
    table.answer("Ann", "a", 10, "b", "x");
    table.accept(new RoundCommand.Skip(1));
    assertThat(table.accept(new RoundCommand.Skip(1))).isEmpty();
    assertThat(game.opened()).isEqualTo(2);
    assertThat(game.standings().totalOf(0)).isZero();
    table.accept(new RoundCommand.Drop(3, 3));
    assertThat(table.accept(new RoundCommand.Drop(3, 3))).isEmpty();
    assertThat(table.refusal(new Command.Open(3))).isEqualTo("bad-message");
  }

  @Test
  void amendmentsChangeTotalsAreLoggedAndCanBeTakenBack() {
    open();
    after(40_000);
    table.answer("Ann", "a", 10);
    Command accept = new RoundCommand.AcceptAnswer(1, "a", true, "me", player(0));
    assertThat(table.refusal(accept)).isEqualTo("bad-message");
    table.accept(new Command.End());
    assertThat(game.standings().totalOf(0)).isEqualTo(400);
    table.accept(accept);
    assertThat(game.leaders().get(0).total()).isEqualTo(800);
    table.accept(new RoundCommand.VoidRound(1, "v", true, "me"));
    assertThat(game.standings().totalOf(0)).isZero();
    table.accept(new RoundCommand.VoidRound(1, "w", false, "me"));
    assertThat(replayed().standings().totalOf(0)).isEqualTo(800);
    table.accept(new RoundCommand.AcceptAnswer(1, "b", false, "me", player(0)));
    assertThat(table.accept(accept)).isEmpty();
    assertThat(game.standings().totalOf(0)).isEqualTo(400);
    assertThat(game.steering().amendments())
        .extracting(RoundEvent.Amendment::id)
        .containsExactly("a", "v", "w", "b");
    assertThat(table.refusal(new RoundCommand.AcceptAnswer(1, "c", true, "me", player(1))))
        .isEqualTo("bad-message");
  }
}
