package io.kingpost.game;

import com.fasterxml.jackson.annotation.JsonValue;
import io.kingpost.text.Text;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Why a request was not carried out.
 *
 * @param part the id of the part that could not be read
 * @param reason a word that tells a join form more than the code does
 */
public record Refusal(Code code, Text message, @Nullable String part, @Nullable String reason) {
  public Refusal(Code code, Text message, @Nullable String part) {
    this(code, message, part, null);
  }

  public static Refusal of(Code code, String en, String zh) {
    return new Refusal(code, new Text(en, zh), null);
  }

  /** The protocol's error codes. */
  public enum Code {
    NO_SESSION,
    NAME_TAKEN,
    FORBIDDEN,
    BAD_MESSAGE,
    TOO_FAST,
    CLOSED,
    ALREADY_ANSWERED,
    UNREADABLE,
    RETRY;

    @JsonValue
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
