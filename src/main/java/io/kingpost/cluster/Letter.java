package io.kingpost.cluster;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.kingpost.game.Command;
import java.util.List;

/**
 * What one node sends another. Nodes of two releases meet in a rolling upgrade, so only add to it.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(Letter.Asks.class),
  @JsonSubTypes.Type(Letter.Replies.class),
  @JsonSubTypes.Type(Letter.Committed.class),
  @JsonSubTypes.Type(Letter.Deleted.class)
})
sealed interface Letter {
  /** Commands for sessions that the receiver is thought to own. */
  record Asks(String from, List<Ask> asks) implements Letter {}

  record Replies(String from, List<Answer> replies) implements Letter {}

  /** A commit that is on disk. */
  @SuppressWarnings("ArrayRecordComponent") // Letters are never compared.
  record Committed(String session, long seq, byte[] body) implements Letter {}

  /** A session that has been erased from the database. */
  record Deleted(String session) implements Letter {}

  record Ask(long id, String session, Command command) {}

  record Answer(long id, Reply reply) {}
}
