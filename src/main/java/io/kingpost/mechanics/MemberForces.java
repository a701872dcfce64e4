package io.kingpost.mechanics;

/**
 * The internal forces all along a member.
 *
 * @param start what passes between the member and its first node. It differs from the diagrams only
 *     by a concentrated load on the very end of the member, and so does {@code end}.
 */
record MemberForces(Section start, Section end, Diagram n, Diagram v, Diagram m) {
  Diagram diagram(Quantity quantity) {
    return switch (quantity) {
      case N -> n;
      case V -> v;
      case M -> m;
    };
  }
}
