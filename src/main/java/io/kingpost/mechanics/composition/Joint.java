package io.kingpost.mechanics.composition;

import io.kingpost.mechanics.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that joins two bodies.
 *
 * @param fixed the fixed supports, where one body is the ground
 * @param hinges the other nodes that they share
 * @param centre where the lines of all its constraints meet, if they do and it is not at infinity
 */
public record Joint(
    Body one,
    Body other,
    List<String> fixed,
    List<String> hinges,
    List<Link> links,
    @Nullable Point centre) {

  public int constraints() {
    return 3 * fixed.size() + 2 * hinges.size() + links.size();
  }
}
