package io.kingpost.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Gathers what one turn of the loop has for each node, so that it crosses the network as one
 * letter.
 */
final class Outbox<T> {
  private static final int MOST_IN_A_LETTER = 1000;

  private final Loop loop;
  private final BiConsumer<String, List<T>> send;
  private final Map<String, List<T>> waiting = new HashMap<>();

  Outbox(Loop loop, BiConsumer<String, List<T>> send) {
    this.loop = loop;
    this.send = send;
  }

  void add(String node, T item) {
    List<T> items = waiting.get(node);
    if (items == null) {
      items = new ArrayList<>();
      waiting.put(node, items);
      loop.execute(() -> flush(node));
    }
    items.add(item);
    if (items.size() == MOST_IN_A_LETTER) {
      flush(node);
    }
  }

  private void flush(String node) {
    List<T> items = waiting.remove(node);
    if (items != null) {
      send.accept(node, items);
    }
  }
}
