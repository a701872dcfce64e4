package io.kingpost.server.rooms;

import static java.util.Objects.requireNonNull;

import io.kingpost.game.Event;
import io.kingpost.problems.Marker;
import io.kingpost.server.protocol.Message;
import io.kingpost.text.Lang;
import io.kingpost.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Groups the class by mistake. A student counts once in a group, in however many parts. */
final class MistakeGroups {
  private final Map<String, Integer> students = new TreeMap<>();
  private final Map<String, Text> names = new HashMap<>();
  private int carried;

  void add(Event.Answered answer, Marker marker) {
    Set<String> made = new HashSet<>();
    boolean followed = false;
    for (Map.Entry<String, List<String>> part : answer.remarks().entrySet()) {
      for (String remark : part.getValue()) {
        followed |= Marker.isCarried(remark);
        Marker.mistakeIn(remark)
            .filter(made::add)
            .ifPresent(
                id -> names.computeIfAbsent(id, first -> marker.wording(part.getKey(), id).name()));
      }
    }
    made.forEach(id -> students.merge(id, 1, Integer::sum));
    carried += followed ? 1 : 0;
  }

  /** The largest group first. */
  List<Message.MistakeCount> counts(Lang lang) {
    return students.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(
            group ->
                new Message.MistakeCount(
                    group.getKey(),
                    requireNonNull(names.get(group.getKey())).in(lang),
                    group.getValue()))
        .toList();
  }

  /** How many earned credit for following on from a wrong answer. */
  int carried() {
    return carried;
  }
}
