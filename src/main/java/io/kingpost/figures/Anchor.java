package io.kingpost.figures;

/** A point of the structure that a dimension runs to. Loads count from 0, in the model's order. */
public sealed interface Anchor {
  record Node(String name) implements Anchor {}

  /** Where a force or a couple acts on a member. */
  record LoadAt(int load) implements Anchor {}

  record LoadStart(int load) implements Anchor {}

  record LoadEnd(int load) implements Anchor {}

  record Section(Marks.Section section) implements Anchor {}
}
