package io.kingpost.mechanics;

import io.kingpost.input.BadInput;

/** The bounds within which a model is solved quickly and accurately. */
final class Limits {
  static final int NODES = 2500;
  static final int MEMBERS = 2000;
  static final int LOADS = 10_000;
  static final int QUERIES = 20_000;

  /** No number in a model is larger than this, and no stiffness smaller than its inverse. */
  static final double MAGNITUDE = 1e40;

  private Limits() {}

  static void checkSize(Model model) {
    checkMembers(model.members().size());
    checkCount(model.nodes().size(), NODES, "nodes");
    checkCount(model.loads().size(), LOADS, "loads");
  }

  static void checkMembers(int count) {
    if (count == 0) {
      throw new BadInput("a model needs at least one member");
    }
    checkCount(count, MEMBERS, "members");
  }

  static void checkCount(int count, int limit, String things) {
    if (count > limit) {
      throw new BadInput("there are " + count + " " + things + ", and the limit is " + limit);
    }
  }

  static void checkLength(Member member, double length, double longest) {
    if (!(length > Statics.SHORTEST * longest && length > 1 / MAGNITUDE)) {
      throw new BadInput(
          "member %s has no length: its nodes %s and %s are at the same point"
              .formatted(member.name(), member.from(), member.to()));
    }
  }
}
