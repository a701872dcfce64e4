package io.kingpost.cluster;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.kingpost.game.Refusal;
import org.jspecify.annotations.Nullable;

/** An owner's answer to one command. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(Reply.Decided.class),
  @JsonSubTypes.Type(Reply.Elsewhere.class),
  @JsonSubTypes.Type(Reply.Unsaved.class),
  @JsonSubTypes.Type(Reply.Deleted.class)
})
sealed interface Reply {
  /**
   * The rules accepted or refused the command, and the log up to {@code seq} is on disk.
   *
   * @param troubled whether the owner's node has lately failed to write
   */
  record Decided(long seq, @Nullable Refusal refusal, boolean troubled) implements Reply {}

  /** The node that was asked does not own the session. It names the one that does, if it knows. */
  record Elsewhere(@Nullable String node) implements Reply {}

  /** The database did not answer. The command may or may not have been carried out. */
  record Unsaved() implements Reply {}

  /** The session no longer exists. */
  record Deleted() implements Reply {}
}
