package io.kingpost.problems.stability;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Support;
import io.kingpost.problems.stability.Grid.Spot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Lays out one or two rigid bodies, held at random by links, rollers and pins. */
final class Linkages {
  /** Members, as the x and y of one end and then of the other. */
  @SuppressWarnings("ArrayRecordComponent") // Outlines are never compared.
  private record Outline(Member.Kind kind, int... ends) {}

  private static final List<Outline> WHOLES =
      List.of(
          new Outline(Member.Kind.BEAM, 0, 0, 2, 0, 2, 0, 4, 0),
          new Outline(Member.Kind.BEAM, 0, 0, 0, 2, 0, 2, 2, 2, 2, 2, 4, 2),
          new Outline(Member.Kind.BEAM, 0, 2, 2, 2, 2, 2, 4, 2, 2, 0, 2, 2),
          new Outline(Member.Kind.BEAM, 0, 0, 0, 2, 0, 2, 4, 2, 4, 2, 4, 0),
          new Outline(Member.Kind.BEAM, 0, 0, 2, 0, 2, 0, 2, 1, 2, 1, 4, 1),
          new Outline(Member.Kind.BEAM, 0, 0, 1, 1, 1, 1, 3, 1, 3, 1, 4, 0),
          new Outline(Member.Kind.BEAM, 0, 0, 2, 2, 2, 2, 4, 2));

  /** Left halves, each of which reaches (2, 2). */
  private static final List<Outline> HALVES =
      List.of(
          new Outline(Member.Kind.BEAM, 0, 0, 0, 2, 0, 2, 2, 2),
          new Outline(Member.Kind.BEAM, 0, 2, 1, 2, 1, 2, 2, 2),
          new Outline(Member.Kind.BEAM, 0, 2, 1, 2, 1, 2, 2, 2, 1, 1, 1, 2),
          new Outline(Member.Kind.BEAM, 0, 1, 1, 2, 1, 2, 2, 2),
          new Outline(Member.Kind.BEAM, 0, 0, 0, 1, 0, 1, 2, 2));

  /** Left halves with two nodes that face the middle. */
  private static final List<Outline> POSTS =
      List.of(
          new Outline(Member.Kind.BEAM, 1, 0, 1, 1, 1, 1, 1, 2),
          new Outline(Member.Kind.BEAM, 0, 0, 0, 1, 0, 1, 0, 2, 0, 2, 1, 2),
          new Outline(Member.Kind.BEAM, 0, 1, 1, 1, 1, 1, 1, 2),
          new Outline(Member.Kind.BEAM, 0, 0, 1, 1, 1, 1, 1, 3),
          new Outline(Member.Kind.BAR, 0, 1, 1, 0, 0, 1, 1, 2, 1, 0, 1, 2));

  private static final Spot DOWN = new Spot(0, -1);
  private static final List<Spot> REACHES =
      List.of(
          DOWN,
          DOWN,
          DOWN,
          new Spot(0, -2),
          new Spot(-1, -1),
          new Spot(1, -1),
          new Spot(-1, 0),
          new Spot(1, 0));

  private final Grid grid = new Grid();
  private final Random random;

  private Linkages(Random random) {
    this.random = random;
  }

  /** One body and the ground, with three constraints more often than two or four. */
  static Grid twoBodies(Random random) {
    Linkages plan = new Linkages(random);
    boolean flip = random.nextBoolean();
    List<Spot> body = plan.place(plan.any(WHOLES), spot -> flip ? mirrored(spot) : spot);
    plan.hold(body, plan.any(List.of(2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4, 4, 4)));
    return plan.grid;
  }

  /** Two bodies and the ground, each two of them joined by a hinge or by two links. */
  static Grid threeBodies(Random random) {
    Linkages plan = new Linkages(random);
    boolean hinged = random.nextInt(5) < 3;
    List<Outline> outlines = hinged ? HALVES : POSTS;
    Outline first = plan.any(outlines);
    List<Spot> left = plan.place(first, spot -> spot);
    List<Spot> right =
        plan.place(random.nextBoolean() ? first : plan.any(outlines), Linkages::mirrored);
    if (hinged) {
      Spot crown = new Spot(2, 2);
      plan.grid.hinge(crown);
      left.remove(crown);
      right.remove(crown);
    } else {
      plan.tie(left, right);
    }
    plan.hold(left, 2);
    plan.hold(right, 2);
    return plan.grid;
  }

  private static Spot mirrored(Spot spot) {
    return new Spot(4 - spot.x(), spot.y());
  }

  /** Draws a body, and gives its nodes in a random order. */
  private List<Spot> place(Outline outline, UnaryOperator<Spot> move) {
    List<Spot> spots = new ArrayList<>();
    for (int i = 0; i < outline.ends.length; i += 2) {
      spots.add(move.apply(new Spot(outline.ends[i], outline.ends[i + 1])));
      if (spots.size() % 2 == 0) {
        grid.add(spots.get(spots.size() - 2), spots.get(spots.size() - 1), outline.kind);
      }
    }
    List<Spot> nodes = new ArrayList<>(spots.stream().distinct().toList());
    Collections.shuffle(nodes, random);
    return nodes;
  }

  /** Two bars with no end in common. A pin is then put only where they leave a node free. */
  private void tie(List<Spot> left, List<Spot> right) {
    List<Spot> used = new ArrayList<>();
    for (Spot one : left) {
      for (Spot other : right) {
        if (used.size() < 4
            && !used.contains(one)
            && !used.contains(other)
            && one.y() + other.y() > 0
            && grid.tryBar(one, other)) {
          used.addAll(List.of(one, other));
        }
      }
    }
    left.sort((one, other) -> Boolean.compare(used.contains(one), used.contains(other)));
    right.sort((one, other) -> Boolean.compare(used.contains(one), used.contains(other)));
  }

  /** Gives a body up to so many constraints to the ground, each at a node of its own. */
  private void hold(List<Spot> body, int constraints) {
    int left = constraints;
    for (Spot node : body) {
      if (left >= 2 && random.nextInt(3) == 0 && grid.isOpen(node, DOWN)) {
        grid.support(node, Support.Type.PIN);
        left -= 2;
      } else if (left > 0 && IntStream.range(0, 2).anyMatch(attempt -> link(node))) {
        left--;
      }
    }
  }

  private boolean link(Spot node) {
    if (random.nextInt(5) == 0 && grid.isOpen(node, DOWN)) {
      grid.support(node, Support.Type.ROLLER);
      return true;
    }
    Spot anchor = node.plus(any(REACHES));
    boolean roomy =
        !grid.spots().contains(anchor)
            && !grid.spots().contains(anchor.plus(DOWN))
            && !grid.isSupported(anchor.plus(new Spot(0, 1)));
    if (roomy && grid.tryBar(node, anchor)) {
      grid.support(anchor, Support.Type.PIN);
      return true;
    }
    return false;
  }

  private <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
