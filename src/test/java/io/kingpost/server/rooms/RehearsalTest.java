package io.kingpost.server.rooms;

import static org.assertj.core.api.Assertions.assertThat;

import io.kingpost.game.Event;
import io.kingpost.game.Game;
import io.kingpost.game.Games;
import io.kingpost.game.Phase;
import io.kingpost.game.Pool;
import io.kingpost.game.Scoring;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  @Test
  void itTakesTheSamePathAsRealAnswers() {
    Pool pool = Games.pool();
    List<String> answers =
        IntStream.range(0, pool.size())
            .mapToObj(variant -> Rehearsal.answer(pool.problem(variant), variant > 0))
            .toList();
    Game game = Rehearsal.play(Games.plan(Scoring.ACCURACY, 1), pool, answers);
    assertThat(game.phase()).isEqualTo(Phase.CLOSED);
    assertThat(game.round(1).answers().subList(0, 3))
        .extracting(Event.Answered::points)
        .containsExactly(500, 1000, 1000);
  }
}
