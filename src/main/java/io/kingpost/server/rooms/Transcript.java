package io.kingpost.server.rooms;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.kingpost.game.Event;
import io.kingpost.game.Game;
import io.kingpost.game.Round;
import io.kingpost.game.Seat;
import io.kingpost.server.protocol.Message;
import io.kingpost.text.Lang;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One student's answers and marks, for the instructor.
 *
 * @param extraTime as a percentage of the class's time
 */
public record Transcript(String name, int extraTime, List<Line> rounds) {
  /** One opened round. {@code given} is absent if the student did not answer. */
  public record Line(
      int round,
      String title,
      @JsonRawValue @Nullable String given,
      Map<String, Double> credits,
      Map<String, List<Message.Remark>> remarks,
      double credit,
      int points,
      boolean accepted,
      boolean voided) {}

  public static Transcript of(Game game, Seat seat, Lang lang) {
    return new Transcript(
        seat.name(),
        game.steering().extraPercent(seat.number()),
        IntStream.rangeClosed(1, game.opened())
            .mapToObj(number -> line(game.round(number), seat.number(), lang))
            .toList());
  }

  private static Line line(Round round, int seat, Lang lang) {
    Event.Answered answer = round.answerOf(seat);
    return new Line(
        round.number(),
        round.question().title().in(lang),
        answer == null ? null : answer.given(),
        answer == null ? Map.of() : answer.credits(),
        answer == null ? Map.of() : Remarks.of(answer, round.pool(), lang),
        answer == null ? 0 : answer.credit(),
        round.pointsOf(seat),
        round.accepted(seat),
        round.voided());
  }
}
