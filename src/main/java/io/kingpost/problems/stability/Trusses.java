package io.kingpost.problems.stability;

import io.kingpost.mechanics.Support;
import io.kingpost.problems.stability.Grid.Spot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Lays out assemblies of bars, some with a bar too many, too few or in the wrong place. */
final class Trusses {
  private static final int WIDTH = 4;
  private static final int HEIGHT = 2;
  private static final int TRIES = 60;
  private static final double LONGEST = 2.3;

  private Trusses() {}

  /** Two-bar units, added one after another to two pins. */
  static Grid grown(Random random) {
    Grid grid = new Grid();
    int first = random.nextInt(2);
    List<Spot> spots = new ArrayList<>(List.of(new Spot(first, 0), new Spot(first + 2, 0)));
    spots.forEach(spot -> grid.support(spot, Support.Type.PIN));
    int wanted = 6 + random.nextInt(3);
    for (int i = 0; i < TRIES && spots.size() < wanted; i++) {
      Spot spot = new Spot(random.nextInt(WIDTH + 1), random.nextInt(HEIGHT + 1));
      if (!spots.contains(spot) && hang(grid, spot, spots, random)) {
        spots.add(spot);
      }
    }
    int change = random.nextInt(4);
    for (int i = 0; change % 2 == 1 && i < TRIES; i++) {
      Spot one = spots.get(random.nextInt(spots.size()));
      Spot other = spots.get(random.nextInt(spots.size()));
      if (isNear(one, other) && grid.tryBar(one, other)) {
        break;
      }
    }
    if (change >= 2 && grid.members() > 2) {
      grid.remove(random.nextInt(grid.members() - 2));
    }
    return grid;
  }

  private static boolean hang(Grid grid, Spot spot, List<Spot> spots, Random random) {
    List<Spot> near = new ArrayList<>(spots.stream().filter(old -> isNear(old, spot)).toList());
    Collections.shuffle(near, random);
    int before = grid.members();
    for (Spot old : near) {
      if (grid.tryBar(old, spot) && grid.members() == before + 2) {
        return true;
      }
    }
    if (grid.members() > before) {
      grid.remove(before);
    }
    return false;
  }

  private static boolean isNear(Spot one, Spot other) {
    return one.point().minus(other.point()).length() < LONGEST;
  }

  /** Square panels between parallel chords, with no diagonal, one or two in each. */
  static Grid panelled(Random random) {
    Grid grid = new Grid();
    int panels = 3 + random.nextInt(3);
    int end = panels > 3 ? random.nextInt(2) : 0;
    for (int x = 0; x < panels; x++) {
      grid.bar(new Spot(x, 0), new Spot(x + 1, 0));
    }
    for (int x = end; x <= panels - end; x++) {
      grid.bar(new Spot(x, 0), new Spot(x, 1));
    }
    for (int x = end; x < panels - end; x++) {
      grid.bar(new Spot(x, 1), new Spot(x + 1, 1));
      int bracing = random.nextInt(8);
      if (bracing >= 4) {
        grid.bar(new Spot(x, 0), new Spot(x + 1, 1));
      }
      if (bracing >= 1 && bracing <= 4) {
        grid.bar(new Spot(x, 1), new Spot(x + 1, 0));
      }
    }
    if (end == 1) {
      grid.bar(new Spot(0, 0), new Spot(1, 1));
      grid.bar(new Spot(panels - 1, 1), new Spot(panels, 0));
    }
    grid.support(new Spot(0, 0), Support.Type.PIN);
    Spot last = new Spot(panels, 0);
    int bearing = random.nextInt(6);
    grid.support(last, bearing == 0 ? Support.Type.PIN : Support.Type.ROLLER);
    if (bearing == 1) {
      grid.sideRoller(last);
    } else if (bearing <= 3) {
      grid.support(new Spot(1 + random.nextInt(panels - 1), 0), Support.Type.ROLLER);
    }
    return grid;
  }
}
