package io.kingpost.server.rooms;

import io.kingpost.game.AutoRunEvent;
import io.kingpost.game.Event;
import io.kingpost.game.Game;
import io.kingpost.game.TeamLeader;
import io.kingpost.server.protocol.Frame;
import io.kingpost.server.protocol.ReviewMessage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the stage shows of the class at a reveal, for students who cannot see it. It is encoded once
 * for all their results.
 */
final class ClassResult {
  private record Counts(int answered, long right) {}

  private record Shown(
      Counts everyone, List<ReviewMessage.Best> top, @Nullable List<TeamLeader> teams) {}

  private final Game game;
  private @Nullable Frame frame;

  ClassResult(Game game) {
    this.game = game;
  }

  /** The leaders, as far as students may know them. */
  static List<ReviewMessage.Best> top(Game game) {
    return RoundNews.publicLeaders(game).stream()
        .map(it -> new ReviewMessage.Best(it.player(), it.name(), it.total(), it.rank()))
        .toList();
  }

  /** Latecomers change nothing here, so a crowd of them shares one frame. */
  void on(Event event) {
    if (!(event instanceof Event.Joined || event instanceof AutoRunEvent)) {
      frame = null;
    }
  }

  Frame frame() {
    if (frame == null) {
      List<Event.Answered> answers =
          game.round(game.revealed()).answers().stream()
              .filter(answer -> game.roster().isSeated(answer.seat()))
              .toList();
      long right = answers.stream().filter(answer -> answer.credit() >= 1).count();
      frame =
          Frame.of(
              new Shown(
                  new Counts(answers.size(), right), top(game), PeopleViews.teams(game, false)));
    }
    return frame;
  }
}
