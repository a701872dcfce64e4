package io.kingpost.problems.stability;

import io.kingpost.mechanics.Member;
import io.kingpost.mechanics.Support;
import io.kingpost.problems.stability.Grid.Spot;
import java.util.List;
import java.util.Random;

/** Lays out beams and frames, with hinges and supports at random. */
final class Frames {
  private static final List<Support.Type> FEET =
      List.of(
          Support.Type.FIXED,
          Support.Type.FIXED,
          Support.Type.PIN,
          Support.Type.PIN,
          Support.Type.ROLLER);
  private static final int BAY = 2;

  private Frames() {}

  /** A beam of several spans, with a hinge or a support at every node, and a hinge at one. */
  static Grid beam(Random random) {
    Grid grid = new Grid();
    int spans = 4 + random.nextInt(3);
    int hinged = 1 + random.nextInt(spans - 1);
    grid.support(new Spot(0, 0), random.nextBoolean() ? Support.Type.FIXED : Support.Type.PIN);
    for (int x = 1; x <= spans; x++) {
      Spot node = new Spot(x, 0);
      grid.add(new Spot(x - 1, 0), node, Member.Kind.BEAM);
      if (x == spans) {
        grid.support(node, random.nextBoolean() ? Support.Type.ROLLER : foot(random));
      } else if (x == hinged || random.nextInt(3) == 0) {
        grid.hinge(node);
      } else {
        grid.support(node, Support.Type.ROLLER);
      }
    }
    return grid;
  }

  /** One to three bays, of one or two storeys. */
  static Grid frame(Random random) {
    Grid grid = new Grid();
    int bays = 1 + random.nextInt(3);
    int[] storeys = new int[bays + 2];
    for (int bay = 1; bay <= bays; bay++) {
      storeys[bay] = random.nextInt(bays + 1) == 0 ? 2 : 1;
    }
    for (int line = 0; line <= bays; line++) {
      int x = BAY * line;
      grid.support(new Spot(x, 0), foot(random));
      for (int y = 1; y <= Math.max(storeys[line], storeys[line + 1]); y++) {
        grid.add(new Spot(x, y - 1), new Spot(x, y), Member.Kind.BEAM);
        if (random.nextInt(4) == 0) {
          grid.hinge(new Spot(x, y));
        }
        if (y <= storeys[line + 1]) {
          girder(grid, new Spot(x, y), random);
        }
      }
    }
    return grid;
  }

  private static void girder(Grid grid, Spot left, Random random) {
    Spot middle = left.plus(new Spot(BAY / 2, 0));
    Spot right = left.plus(new Spot(BAY, 0));
    int kind = random.nextInt(6);
    if (kind < 2 && grid.spots().size() < 12) {
      grid.add(left, middle, Member.Kind.BEAM);
      grid.add(middle, right, Member.Kind.BEAM);
      grid.hinge(middle);
    } else {
      grid.add(left, right, kind == 2 ? Member.Kind.BAR : Member.Kind.BEAM);
    }
  }

  private static Support.Type foot(Random random) {
    return FEET.get(random.nextInt(FEET.size()));
  }
}
