package io.kingpost.game;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the stage shows of a revealed round.
 *
 * @param diagram the diagram that is laid over the solution's figure
 * @param step how many steps of the worked example have been reached, or absent to show them all
 */
public record View(String panel, @Nullable String diagram, @Nullable Integer step) {
  public static final List<String> PANELS = List.of("solution", "leaderboard");
  public static final List<String> DIAGRAMS = List.of("N", "V", "M", "deflection");

  static final View SOLUTION = new View("solution", null, 0);
}
