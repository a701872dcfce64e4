package io.kingpost.server.api;

import io.kingpost.game.Mode;
import io.kingpost.input.Node;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Reads the due date of a new review. */
final class DueReader {
  private static final Duration USUAL_TERM = Duration.ofDays(7);

  private DueReader() {}

  /** In epoch milliseconds; null for a session that is not a review. */
  static @Nullable Long read(Node body, long now) {
    if (body.find("mode").filter(it -> it.word("mode", Mode.class) == Mode.REVIEW).isEmpty()) {
      return null;
    }
    return body.find("due").map(it -> future(it, now)).orElse(now + USUAL_TERM.toMillis());
  }

  private static long future(Node node, long now) {
    long due;
    try {
      due =
          node.isNumber()
              ? (long) node.number()
              : OffsetDateTime.parse(node.text()).toInstant().toEpochMilli();
    } catch (DateTimeParseException | ArithmeticException e) {
      throw node.error(
          "give epoch milliseconds, or a time with its zone such as 2030-05-31T23:59:00+08:00");
    }
    if (due <= now) {
      throw node.error("that due date has passed");
    }
    return due;
  }
}
