package io.kingpost.server.rooms;

import io.kingpost.game.Event;
import io.kingpost.game.Pool;
import io.kingpost.server.protocol.Message;
import io.kingpost.text.Lang;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts into words what the marking said of an answer. */
final class Remarks {
  private Remarks() {}

  /** The sentences for each part that has any. */
  static Map<String, List<Message.Remark>> of(Event.Answered answer, Pool pool, Lang lang) {
    if (answer.remarks().isEmpty()) {
      return Map.of();
    }
    Map<String, List<Message.Remark>> said = new LinkedHashMap<>();
    pool.keys(pool.variantOf(answer.seat()))
        .forEach(
            (part, key) -> {
              List<String> ids = answer.remarks().get(part);
              if (ids != null) {
                said.put(
                    part,
                    ids.stream()
                        .map(id -> new Message.Remark(id, key.explain(id).in(lang)))
                        .toList());
              }
            });
    return said;
  }
}
