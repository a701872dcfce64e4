package io.kingpost.input;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A parsed value without its place. YAML aliases share one value between several places. */
sealed interface Value {
  /** How many values this one holds, itself included, with every alias written out. */
  long weight();

  /** How many levels of lists and maps this value has. */
  int depth();

  /** A value, and the line on which its field or list item starts. */
  record Placed(int line, Value value) {}

  /** A word or a number as it was written, and whether it stood in quotes or in a text block. */
  record Scalar(String text, boolean quoted) implements Value {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    boolean isNull() {
      return !quoted && NULLS.contains(text);
    }

    @Override
    public long weight() {
      return 1L + text.length() / 64;
    }

    @Override
    public int depth() {
      return 0;
    }
  }

  record Items(List<Placed> items, long weight, int depth) implements Value {}

  record Fields(Map<String, Placed> fields, long weight, int depth) implements Value {}

  static Items list(List<Placed> items) {
    return new Items(List.copyOf(items), weightOf(items), depthOf(items));
  }

  static Fields map(Map<String, Placed> fields) {
    return new Fields(
        Collections.unmodifiableMap(new LinkedHashMap<>(fields)),
        weightOf(fields.values()),
        depthOf(fields.values()));
  }

  private static long weightOf(Collection<Placed> children) {
    return 1 + children.stream().mapToLong(child -> child.value().weight()).sum();
  }

  private static int depthOf(Collection<Placed> children) {
    return 1 + children.stream().mapToInt(child -> child.value().depth()).max().orElse(0);
  }
}
