package io.kingpost.mechanics;

/** Where a concentrated load acts, or where a result is wanted. */
public sealed interface Place {
  /** A node. */
  record AtNode(String node) implements Place {}

  /** A point of a member, at a distance from its start. */
  record OnMember(String member, double at) implements Place {}
}
