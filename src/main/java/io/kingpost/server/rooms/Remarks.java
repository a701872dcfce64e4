package io.kingpost.server.rooms;

import io.kingpost.game.Event;
import io.kingpost.game.Pool;
import io.kingpost.problems.Marker;
import io.kingpost.server.protocol.Message;
import io.kingpost.text.Lang;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts into words what the marking said of an answer. */
final class Remarks {
  private Remarks() {}

  /** The ids of the mistakes in an answer, each once, in the order of the parts. */
  static List<String> mistakes(Event.Answered answer, Pool pool) {
    return mistakes(answer, pool, pool.variantOf(answer.seat()));
  }

  static List<String> mistakes(Event.Answered answer, Pool pool, int variant) {
    if (answer.remarks().isEmpty()) {
      return List.of();
    }
    return pool.keys(variant).keySet().stream()
        .flatMap(part -> answer.remarks().getOrDefault(part, List.of()).stream())
        .flatMap(remark -> Marker.mistakeIn(remark).stream())
        .distinct()
        .toList();
  }

  /** The sentences for each part. A mistake that was only carried forward is not named again. */
  static Map<String, List<Message.Remark>> of(Event.Answered answer, Pool pool, Lang lang) {
    return of(answer, pool, pool.variantOf(answer.seat()), lang);
  }

  static Map<String, List<Message.Remark>> of(
      Event.Answered answer, Pool pool, int variant, Lang lang) {
    if (answer.remarks().isEmpty()) {
      return Map.of();
    }
    Marker marker = pool.marker(variant);
    Map<String, List<Message.Remark>> said = new LinkedHashMap<>();
    Set<String> earlier = new HashSet<>();
    for (String part : marker.keys().keySet()) {
      List<String> ids = answer.remarks().getOrDefault(part, List.of());
      boolean carried = ids.stream().anyMatch(Marker::isCarried);
      for (String id : ids) {
        if (earlier.add(id) || !carried || Marker.isCarried(id)) {
          said.computeIfAbsent(part, first -> new ArrayList<>())
              .add(new Message.Remark(id, marker.explain(part, id).in(lang)));
        }
      }
    }
    return said;
  }
}
